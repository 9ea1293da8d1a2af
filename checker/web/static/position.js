// The screen of one position: its form beside its figures and findings.

import { addCase, copyPosition, removeCase, removePosition } from "./actions.js";
import { showDerivation } from "./derivation.js";
import { button, h, icon, iconButton, markup, region } from "./dom.js";
import { plainField } from "./field.js";
import { complaints, remainder, remedyList } from "./findings.js";
import { form } from "./form.js";
import { Layers, locate } from "./layers.js";
import { following } from "./list.js";
import { asText, get } from "./paths.js";
import { matcher } from "./picker.js";
import { problemList } from "./problems.js";
import { currentRemedies, currentView, hasRepeatedId, rowOf, withheld } from "./results.js";
import { floorOf } from "./scopes.js";
import { server } from "./server.js";
import { go, notify, store } from "./store.js";
import { announce } from "./toast.js";
import { badge, dialog, known, REMARK, rich, symbol, t } from "./words.js";

const COORDINATES = ["x", "y"];
const FIGURES_FIRST = ["plan", "load_rotation"];
const MOST_TABS = 5;
/** A position that states no more than this, and has no utilisation, is a new one. */
const FEW_KEYS = 3;
let tab = "figures";

/** The server was sent only a part of the document, and names no other position than this. */
function problemsOf(view, place) {
  const own = (path) => (path[0] === "positions" ? path.with(1, place) : path);
  const problems = view.problems.map((problem) => ({
    ...problem,
    path: problem.path.length > 1 ? own(problem.path) : problem.path,
  }));
  const repeated = hasRepeatedId(store.document.positions[place]);
  return repeated ? [{ message: t("repeated_id"), path: ["positions", place, "id"] }, ...problems] : problems;
}

/** Without `listed` load cases, there may be those of an analysis or of a group of columns. */
function caseChooser(listed, shown, outcomes, found) {
  const cases = listed ?? (found?.length > 1 ? found : null);
  const choose = (place) => go({ ...store.place, case: place }, true);
  const name = (loadCase, place) => asText(loadCase.case) || `${place + 1}`;
  const tabOf = (loadCase, place) => {
    const { status, shown: ratio } = outcomes?.[place] ?? {};
    const result =
      status && h(`span.sign.${status}`, { role: "img", "aria-label": t(`status.${status}`) }, icon(status));
    const label = [h("span.name", null, name(loadCase, place)), h("span.outcome", null, result, ratio)];
    return button(label, () => choose(place), {
      kind: "tab",
      "aria-pressed": `${place === shown}`,
      "data-key": `case ${place}`,
    });
  };
  const optionOf = (loadCase, place) => {
    const result = outcomes ? ` · ${t(`status.${outcomes[place].status}`)} ${outcomes[place].shown}` : "";
    return h("option", { selected: place === shown }, name(loadCase, place) + result);
  };
  const onchange = (event) => choose(event.target.selectedIndex);
  if (!cases) return button([icon("add"), t("add_case")], () => addCase(true), { kind: "link" });
  return [
    cases.length > MOST_TABS
      ? h("select", { onchange, "aria-label": t("cases"), "data-key": "cases" }, cases.map(optionOf))
      : h("span.tabs", null, cases.map(tabOf)),
    listed && [
      iconButton("add", t("add_case"), () => addCase(false)),
      iconButton("copy", t("copy_case"), () => addCase(true)),
      iconButton("remove", t("remove_case"), () => (removeCase(), announce(t("case_removed"))), {
        "data-key": "remove case",
      }),
    ],
  ];
}

function figureList({ figures }) {
  const rank = ({ name }) => FIGURES_FIRST.indexOf(name) + 1 || FIGURES_FIRST.length + 1;
  const figureOf = ({ name, title, svg }) => {
    const enlarge = () => dialog("figure", title, markup(svg));
    const caption = h(
      "figcaption",
      null,
      title,
      iconButton("fit", `${t("enlarge")}: ${title}`, enlarge, { "data-key": name }),
    );
    return h("figure", { "data-figure": name }, caption, h("div", { onclick: enlarge }, markup(svg)));
  };
  return figures.length
    ? figures.toSorted((a, b) => rank(a) - rank(b)).map(figureOf)
    : h("p.empty", null, t("no_figures"));
}

function valueTable({ values }, search, derive) {
  const matches = matcher(search);
  const row = ({ name, title, sign, text, derived }) => {
    const number = button(text, () => derive({ symbol: name }, title), {
      kind: "number",
      title: t("show_derivation"),
      "data-key": name,
    });
    return h(
      derived ? "tr" : "tr.muted",
      null,
      h("td", null, rich(title)),
      h("td", null, symbol(sign)),
      h("td", null, number),
    );
  };
  return h(
    "table.values",
    null,
    values.filter(({ name, sign, title }) => matches(`${name} ${sign} ${title}`)).map(row),
  );
}

/** The position's utilisation leads to its derivation if it comes from the load case that is shown. */
function utilisationOf(ratio, finding, derive) {
  const title = t("terminal.utilisation");
  if (!finding) return h("strong", { title }, ratio);
  return button(ratio, () => derive({ rule: finding.rule }, finding.title), {
    kind: "number",
    title,
    "data-key": "ratio",
  });
}

export function positionScreen() {
  const place = store.place.position;
  const layers = new Layers(place);
  const casePath = () => [
    ...(layers.cases.length && layers.own.case === undefined ? layers.casePath : layers.base),
    "case",
  ];
  const names = {
    id: plainField({ title: t("terminal.position") }, () => [...layers.base, "id"]),
    floor: plainField({ title: t("floor") }, () => [...layers.base, "floor"]),
    case: plainField({ title: t("case_name") }, casePath),
  };
  const editor = form(layers, h("div.names", null, names.id.node, names.floor.node, names.case.node));

  function reveal(key) {
    const field = key.length === 1 && Object.hasOwn(names, key[0]) && names[key[0]];
    if (field) (field.control.input.select(), field.control.input.focus());
    else if (key.length) editor.reveal(key);
  }
  const actions = { reveal, derive: (subject, title) => showDerivation(subject, title, reveal) };

  const neighbour = (name, step) => {
    const open = following(step);
    return iconButton(name, t(name), open, { disabled: !open, "data-key": name });
  };
  const parts = Object.fromEntries(
    ["problems", "complaints", "remedies", "remainder", "figures", "values"].map((name) => [name, h("div")]),
  );
  const [title, verdict, cases] = [
    h("h1", { tabindex: -1 }),
    h("span.verdict", { role: "status" }),
    h("div.cases", { role: "group", "aria-label": t("cases") }),
  ];
  const search = h("input", { type: "search", placeholder: t("search"), "aria-label": t("search"), oninput: notify });
  const tabs = ["figures", "values"].map((name) => button(t(name), () => ((tab = name), notify()), { kind: "tab" }));
  const outdated = h("span.outdated", null, t("outdated"));
  const drawn = h("div.scroll.dated", null, parts.figures, parts.values);
  const judged = h("div.dated", null, parts.complaints, parts.remedies, parts.remainder);
  const [heading, note, starting] = [h("h2"), h("p.note"), h("p.empty", null, t("starting"))];
  const remove = () => {
    const id = asText(layers.own.id);
    removePosition(place);
    announce(t("position_removed", { id }));
  };
  const ownTools = [
    button([icon("copy"), t("copy_position")], () => copyPosition(place), { kind: "quiet" }),
    button([icon("remove"), t("remove_position")], remove, { kind: "quiet" }),
  ];
  const node = h(
    "main.position",
    null,
    h(
      "div.bar",
      null,
      h("span.steps", null, neighbour("previous", -1), neighbour("next", 1)),
      title,
      verdict,
      cases,
      ownTools,
    ),
    h(
      "div.panes",
      null,
      editor.node,
      h(
        "section.figures",
        { "aria-label": t("figures") },
        h("div.tools", null, h("span.tabs", null, tabs), outdated, search),
        drawn,
      ),
      h(
        "section.findings",
        { "aria-label": t("findings") },
        h("div.tools", null, heading),
        h("div.scroll", null, note, parts.problems, starting, judged),
      ),
    ),
  );

  const show = {
    verdict: region(verdict, (status, ratio, finding) => [
      badge(status),
      ratio && utilisationOf(ratio, finding, actions.derive),
    ]),
    cases: region(cases, caseChooser),
    problems: region(parts.problems, (text) => problemList(JSON.parse(text))),
    complaints: region(parts.complaints, (view) => view && complaints(view, actions)),
    remainder: region(parts.remainder, (view) => view && remainder(view, actions)),
    remedies: region(
      parts.remedies,
      (fails, remedies) => fails && remedyList(remedies, reveal, () => announce(t("remedy_tried"))),
    ),
    figures: region(parts.figures, (view) => view && figureList(view)),
    values: region(parts.values, (view, text) => view && valueTable(view, text, actions.derive)),
  };
  /** The last answer without problems, and the problems of the last answer. They stay until the next has come. */
  let [last, problems, applying] = [null, [], []];
  /** Whether the form is the short one of a new position. The first answer settles that. */
  let short = Object.keys(layers.own).length <= FEW_KEYS && !store.place.guest ? undefined : false;

  function update() {
    const [position, view] = [layers.own, currentView()];
    if (position.cases && store.place.case === null && (view || !server.online)) {
      const faulty = view?.problems.map(({ path }) => locate(path).case).find((number) => number != null);
      return go({ ...store.place, case: view?.governing ?? faulty ?? 0 }, true);
    }
    if (view) {
      problems = problemsOf(view, place);
      // Half-typed values make facts drop out of the plan. The form keeps still until the input is valid again.
      applying = view.row ? view.facts : [...new Set([...applying, ...view.facts])];
      last = view.row ? view : last;
    }
    const isHeld = withheld() || (view?.row && rowOf(position).status === "unchecked");
    if (isHeld && !problems.length && rowOf(position).title) problems = [{ message: rowOf(position).title, path: [] }];
    const isVoid = problems.length > 0 || isHeld;
    const isCurrent = Boolean(view) && !isVoid;
    const row = isCurrent ? rowOf(position) : { status: isHeld ? "unchecked" : view ? "mistake" : "pending" };
    node.dataset.state = isCurrent ? "current" : isVoid ? "void" : "pending";
    node.setAttribute("aria-busy", !view && server.online);
    const findings = last?.findings ?? [];
    const essential = last?.essential ?? [];
    if (view) short ??= essential.length > 0;
    const isStarting = short && essential.length > 0;
    starting.hidden = isVoid || !isStarting;
    judged.hidden = isVoid || isStarting;
    const remarks = [position, position.cases?.[store.place.case ?? 0]]
      .map((layer) => get(layer, [REMARK]))
      .filter(Boolean);
    note.hidden = !remarks.length;
    note.textContent = `${known.facts.get(REMARK)?.title}${t("colon")}${remarks.map(asText).join(" · ")}`;
    drawn.inert = isVoid;
    outdated.hidden = !last;

    title.textContent = [floorOf(position), asText(position.id)].filter(Boolean).join(" · ");
    for (const tool of ownTools) tool.hidden = Boolean(store.place.guest);
    const caseName = position.cases ? asText(position.cases[store.place.case ?? 0].case) : last?.cases[last.case].case;
    heading.textContent = caseName ? `${t("findings")} · ${caseName}` : t("findings");
    show.verdict(
      row.status,
      row.shown,
      view?.findings?.find(({ utilisation }) => utilisation === row.utilisation),
    );
    const isJudged = isCurrent && row.status === view.row.status;
    show.cases(position.cases, store.place.case ?? last?.case, isJudged ? view.cases : null, last?.cases);
    show.problems(JSON.stringify(problems));
    show.complaints(last);
    show.remainder(last);
    show.remedies(last?.row.status === "fail", isCurrent ? currentRemedies() : undefined);
    tabs.forEach((control, number) => control.setAttribute("aria-pressed", (number === 0) === (tab === "figures")));
    parts.figures.hidden = !(parts.values.hidden = search.hidden = tab === "figures");
    if (tab === "figures") show.figures(last);
    else show.values(last, search.value);

    for (const [name, field] of Object.entries(names)) {
      const inherited = name === "floor" ? asText(store.document.defaults.floor) : "";
      field.control.show(get(store.document, name === "case" ? casePath() : [...layers.base, name]), inherited);
      field.complain(layers.problemsAt([name], problems).map(({ message }) => message));
    }
    names.case.node.hidden =
      !position.cases && position.case === undefined && !names.case.node.contains(document.activeElement);
    const open = findings.filter(({ status, waived }) => status === "open" && !waived);
    layers.without = last?.without ?? [];
    editor.update({
      applying: [...applying, ...COORDINATES],
      problems,
      findings,
      values: isVoid ? [] : (last?.values ?? []),
      short,
      rare: last?.rare ?? [],
      missing: isStarting ? essential : open.flatMap(({ fields }) => fields),
    });
  }
  return { node, update, reveal, title: () => asText(layers.own.id) };
}
