// The screen of one position: its form beside its figures and findings.

import { Answer } from "../base/answer.js";
import { asText, nameOf, put } from "../base/paths.js";
import { ask, server } from "../base/server.js";
import { REMARK, t, titleOf } from "../base/words.js";
import { askedAgain } from "../forms/asked_again.js";
import { Field } from "../forms/field.js";
import { Form } from "../forms/form.js";
import { problemList } from "../forms/problems.js";
import { announce } from "../forms/toast.js";
import { forceComparison, takedownTable } from "../plans/storeys.js";
import { addCase, copyPosition, removeCase, tryRemedy } from "../project/actions.js";
import { entryPlace, keyOf, referenceOf } from "../project/entries.js";
import { PositionLayers } from "../project/layers.js";
import { asProblems, QUIET, results } from "../project/results.js";
import { changeOnServer, go, reveal, store } from "../project/store.js";
import { attempt } from "../ui/dialog.js";
import { button, h, icon, iconButton, select, tab, useKept, useLayoutEffect } from "../ui/elements.js";
import { badge, statusSign } from "../ui/text.js";
import { showDerivation } from "./derivation.js";
import { FiguresPane } from "./figures.js";
import { complaints, remainder, remedyList } from "./findings.js";
import { neighbour, open } from "./list.js";

const COORDINATES = ["x", "y"];
/** A part has these from the plan, and no field for them. */
const OF_THE_PLAN = ["check", ...COORDINATES];
const MOST_TABS = 5;
/** A position that states no more than this, and has no utilisation, is a new one. */
const FEW_KEYS = 3;

const summaryOf = (row) => JSON.stringify([row?.status, row?.case, row?.shown, row?.remarks]);

/**
 * Returns the server's `view` of the position, and the `row` with its verdict. The first view judges the position
 * alone. Where others may matter, the verdict is that of the list, and the view is fetched again if that differs.
 */
function usePosition() {
  const [alone, whole] = useKept(() => [new Answer(), new Answer()]);
  const { project, place } = store;
  const question = { ...project, floor: place.floor, id: place.id, case: place.case };
  const inputs = [project, place.floor, place.id, place.case, results.analyses];
  const viewOf = ({ value, problems }) => value ?? (problems && { problems: asProblems(problems), facts: [] });
  const first = viewOf(alone.of(inputs, () => ask("position", question)));
  const key = keyOf(place);
  const listed = results.items.find((item) => item.key === key)?.row;
  const isListed = Boolean(listed) && listed.status !== "pending";
  const differs = isListed && first?.row && listed.status !== "unchecked" && summaryOf(listed) !== summaryOf(first.row);
  const view = differs ? viewOf(whole.of(inputs, () => ask("position", { ...question, whole: true }))) : first;
  const row = isListed ? listed : view?.is_final ? view.row : { status: "pending" };
  return { view, row, question: { ...question, whole: Boolean(differs) }, context: alone.last };
}

/** Returns the name of each load case, and twice where there is a panel: at the column, and then at its step. */
function caseNames(layers, last) {
  const judged = last?.cases ?? [];
  const inner = judged.filter((own) => !own.is_at_step).map((own) => own.case);
  // Where the designer's force is too low, the load cases of our analysis follow.
  const ours = last?.forces ? inner.slice(layers.cases.length || 1) : [];
  const first = layers.cases.length ? layers.cases.map(({ name }) => asText(name)) : ours.length ? [inner[0] || t("given_force")] : inner;
  const names = [...first, ...ours];
  if (inner.length === judged.length || names.length !== inner.length) return names;
  return ["section.column", "section.step"].flatMap((where) => names.map((name) => [names.length > 1 && name, t(where)].filter(Boolean).join(", ")));
}

/** Without load cases in the `layers`, there may be those of an analysis or of a group of columns. */
function caseChooser(layers, last, isJudged) {
  const [isListed, names] = [layers.cases.length > 0, caseNames(layers, last)];
  const isSingle = !isListed && (last?.cases ?? []).filter((own) => !own.is_at_step).length < 2;
  const first = isSingle && !last?.row.part && button([icon("add"), t("add_case")], () => addCase(layers, true), { kind: "link" });
  if (!isListed && names.length < 2) return first;
  const chosen = store.place.case ?? last?.case;
  const shown = isListed && !(chosen < names.length) ? layers.cases.indexOf(layers.shown) : chosen;
  const choose = (place) => go({ ...store.place, case: place }, true);
  const cases = names.map((name, place) => ({ name: name || `${place + 1}`, ...(isJudged && last.cases[place]) }));
  const tabOf = ({ name, status, shown: ratio }, place) =>
    tab([h("span.name", null, name), h("span.outcome", null, status && statusSign(status), ratio)], place === shown, () => choose(place));
  const optionOf = ({ name, status, shown: ratio }, place) => [place, status ? `${name} · ${t(`status.${status}`)} ${ratio}` : name];
  function remove() {
    removeCase(layers);
    announce(t("case_removed"));
  }
  return [
    cases.length > MOST_TABS ? select(cases.map(optionOf), shown, choose, { "aria-label": t("cases") }) : h("span.tabs", null, cases.map(tabOf)),
    first,
    isListed && [
      iconButton("add", t("add_case"), () => addCase(layers, false)),
      iconButton("copy", t("copy_case"), () => addCase(layers, true)),
      !layers.shown.designers && iconButton("remove", t("remove_case"), remove),
    ],
  ];
}

/** Returns the fields for the names, which can be edited only in the checker's own position, and for an exclusion. */
function nameFields(layers, isOwn, problems) {
  const { own, shown } = layers;
  function field(name, title, path = [name], more = {}) {
    function onwrite(value, run) {
      const reference = referenceOf(put(own ?? store.place, path, value));
      layers.edit((entry) => put(entry, path, value), { run, place: { ...store.place, ...reference, entry: entryPlace(store.place) } });
    }
    const messages = layers.problemsAt([name], problems).map(({ message }) => message);
    const value = path.length > 1 ? shown.own.case : own?.[name];
    return h(Field, { key: name, name, fact: { title: t(title), ...more }, kind: "text", own: value, onwrite, messages, ...more });
  }
  const isRevealed = (name) => own?.[name] !== undefined || `${store.place.focus}` === name;
  return h(
    "div.names",
    null,
    isOwn && field("id", "terminal.position"),
    isOwn && field("floor", "floor", ["floor"], { fallback: asText(store.document.defaults.floor) }),
    shown && own?.case === undefined ? !shown.designers && field("case", "case_name", ["cases", shown.at, "case"]) : isRevealed("case") && field("case", "case_name"),
    isRevealed("exclude") && field("exclude", "exclude.reason", ["exclude"], { multiline: true }),
  );
}

function tools(layers, isOwn, context) {
  const { floor, id } = store.place;
  const remove = () =>
    attempt("not_changed", async () => {
      await changeOnServer("remove_position", { floor, id, entry: entryPlace(store.place) }, { place: { screen: "list" } });
      announce(t("position_removed", { id }));
    });
  const quiet = (name, label, onclick) => button([icon(name), t(label)], onclick, { kind: "quiet" });
  return [
    (isOwn || layers.designers) && quiet("copy", "copy_position", () => copyPosition(layers, context?.joined)),
    isOwn ? quiet("remove", "remove_position", remove) : quiet("excluded", "exclude.title", () => reveal(["exclude"])),
  ];
}

/** The position's utilisation leads to its derivation if it comes from the load case that is shown. */
function utilisationOf(row, view, derive) {
  const [title, finding] = [t("terminal.utilisation"), view?.findings?.find(({ utilisation }) => utilisation === row.utilisation)];
  if (!finding) return h("strong", { title }, row.shown);
  return button(row.shown, () => derive({ rule: finding.rule }, finding.title), { kind: "number", title });
}

const columnForces = (column, own) =>
  h("details.column", { open: true }, h("summary", null, t("storeys.column")), h("div.scroll", null, takedownTable(column, open, own)));

export function PositionScreen() {
  /** `last` is the latest view with findings. It stays, dimmed, until the next has come. */
  const kept = useKept(() => ({ byCase: new Set(), remedies: new Answer(), problems: [], applying: [] }));
  const { view, row: judged, question, context } = usePosition();
  if (view) {
    kept.problems = view.problems;
    // Half-typed values make facts drop out of the plan. The form keeps still until the input is valid again.
    kept.applying = view.row ? view.facts : [...new Set([...kept.applying, ...view.facts])];
    kept.last = view.row ? view : kept.last;
  }
  const { last } = kept;
  const layers = new PositionLayers({ ...store.place, case: store.place.case ?? last?.case }, { ...context, without: last?.without, regions: last?.regions, heaviest: last?.heaviest, perSection: last?.cases.filter((own) => !own.is_at_step).length }, kept.byCase);
  const isOwn = Boolean(layers.own) && !context?.submitted.position && !context?.is_drawn;
  // The load case that is being edited stays, also when another comes to govern.
  const firstCase = view?.governing ?? view?.problems.find((problem) => problem.case != null)?.case ?? 0;
  useLayoutEffect(() => {
    if (view && layers.cases.length && store.place.case == null) go({ ...store.place, case: firstCase }, true);
  });

  const isHeld = results.isWithheld || (judged.status === "unchecked" && !kept.problems.length);
  const isExcluded = view?.is_excluded;
  const problems = isHeld && judged.title ? asProblems([judged.title]) : kept.problems;
  const isVoid = problems.length > 0 || isHeld || isExcluded;
  const isCurrent = Boolean(view) && !isVoid;
  const row = isCurrent ? judged : { status: isHeld ? "unchecked" : isExcluded ? "excluded" : view ? "mistake" : "pending" };
  const essential = last?.essential ?? [];
  if (view) kept.short ??= isOwn && Object.keys(layers.own).length <= FEW_KEYS && essential.length > 0;
  const isStarting = kept.short && essential.length > 0;
  const findings = last?.findings ?? [];

  const isPart = Boolean(last?.row.part);
  const fails = isCurrent && row.status === "fail" && !isPart;
  const advice = kept.remedies.of([store.project], fails && (() => ask("remedies", { ...question, case: null })), QUIET);
  const remedies = advice.value ?? advice.problems?.map((text) => ({ text }));
  const derive = (subject, title) => showDerivation({ ...question, ...subject }, title);
  const step = (name, item) => iconButton(name, t(name), () => open(item), { disabled: !item, "data-key": name });
  const remark = layers.resolve([REMARK]);
  const caseName = nameOf(caseNames(layers, last)[store.place.case ?? last?.case] ?? layers.shown?.name);
  const bar = h(
    "div.bar",
    null,
    h("span.steps", null, step("previous", neighbour(-1)), step("next", neighbour(1))),
    h("h1", { tabindex: -1 }, [context?.floor ?? store.place.floor, (isPart && last.row.name) || store.place.id].filter(Boolean).join(" · ")),
    h(
      "span.verdict",
      { role: "status" },
      badge(row.status),
      row.shown && utilisationOf(row, view, derive),
      layers.trial && h("span.tag.tried", null, t("trial.title")),
    ),
    h("div.cases", { role: "group", "aria-label": t("cases") }, caseChooser(layers, last, isCurrent && row.status === view.row.status)),
    tools(layers, isOwn, context),
  );
  const form = h(
    Form,
    {
      layers,
      problems,
      findings,
      applying: isPart ? kept.applying.filter((name) => !OF_THE_PLAN.includes(name)) : [...kept.applying, ...COORDINATES],
      values: isVoid ? [] : last?.values,
      short: kept.short,
      rare: last?.rare,
      missing: isStarting ? essential : findings.filter(({ status, waived }) => status === "open" && !waived).flatMap(({ fields }) => fields),
    },
    nameFields(layers, isOwn, problems),
  );
  const said = [
    (remark.own ?? remark.behind) && h("p.note", null, `${titleOf(REMARK)}${t("colon")}${asText(remark.own ?? remark.behind)}`),
    askedAgain(store.place),
    problemList(problems),
    isExcluded && h("p.empty", null, t("exclude.help")),
    !isVoid && isStarting && h("p.empty", null, t("starting")),
    last && !isVoid && !isStarting &&
      h(
        "div.dated",
        null,
        last.forces && forceComparison(last.forces),
        complaints(last, derive),
        last.row.status === "fail" && !isPart && remedyList(remedies, (remedy) => tryRemedy(layers, remedy)),
        remainder(last, derive),
      ),
  ];
  return h(
    "main.position",
    { "data-state": isCurrent ? "current" : isVoid ? "void" : "pending", "aria-busy": !view && server.online },
    bar,
    h(
      "div.panes",
      null,
      // Until the designer's values are known, a field would not know where to write.
      context || view || !server.online ? form : h("section.form"),
      h(FiguresPane, { view: last, isVoid, derive }, !isVoid && last?.column && columnForces(last.column, [context?.floor, store.place.id])),
      h(
        "section.findings",
        { "aria-label": t("findings") },
        h("div.tools", null, h("h2", null, [t("findings"), caseName].filter(Boolean).join(" · "))),
        h("div.scroll", null, said),
      ),
    ),
  );
}
