// Joining a table of support forces: the dialog that makes the project's section `reactions`.

import { asText, get, isMapping } from "../base/paths.js";
import { ask, refusal, upload } from "../base/server.js";
import { known, t } from "../base/words.js";
import { announce } from "../forms/toast.js";
import { floorNames } from "../project/results.js";
import { change, store } from "../project/store.js";
import { attempt, dialog } from "../ui/dialog.js";
import { button, checkbox, h, useState } from "../ui/elements.js";
import { Picker } from "../ui/picker.js";
import { labelOf, rich } from "../ui/text.js";
import { chooser, plain, reuseButton, sample, signChooser, unitChooser, useComplaints } from "./choosing.js";
import { offerRevision } from "./revision.js";

const COORDINATES = ["x", "y"];
const ROLES = ["id", "floor", "case"];
const ALL = "all";
const NONE = { blank: "–", optional: true };

const mapping = (value) => (isMapping(value) ? value : {});
const listOf = (value) => [value ?? []].flat().map(asText);
const numberOf = (how) => (typeof how === "string" ? { column: how } : { ...mapping(how) });

/** Returns the section to edit: one that was saved, or else the columns that the table names clearly. Never a sign or a unit. */
function draftOf({ columns }, saved) {
  const likely = (role) => columns.find((column) => column.likely.includes(role))?.header;
  const guessed = {
    ...Object.fromEntries(ROLES.map((role) => [role, likely(role)])),
    ...(!likely("id") && Object.fromEntries(COORDINATES.map((axis) => [axis, likely(axis)]))),
    ...(!floorNames().length && { floor: undefined }),
    forces: Object.fromEntries(known.usual.forces.map((name) => [name, likely(name)])),
  };
  const section = structuredClone(isMapping(saved) ? saved : guessed);
  const forces = { ...Object.fromEntries(known.usual.forces.map((name) => [name, {}])), ...mapping(section.forces) };
  for (const axis of COORDINATES) section[axis] = numberOf(section[axis]);
  return { ...section, forces: Object.fromEntries(Object.entries(forces).map(([name, how]) => [name, numberOf(how)])) };
}

function sectionOf(draft, sheet) {
  const section = { ...draft, sheet: sheet || undefined };
  section.forces = Object.fromEntries(Object.entries(draft.forces).filter(([, { column }]) => column));
  for (const axis of COORDINATES) if (!draft[axis].column) section[axis] = undefined;
  return JSON.parse(JSON.stringify(section));
}

function ticks(values, chosen, onchoose) {
  const toggle = (value) => onchoose(values.filter((other) => chosen.includes(other) !== (other === value)));
  const boxes = values.map((value) => checkbox(value, chosen.includes(value), () => toggle(value)));
  return h("div.ticks", null, boxes, values.length > 2 && button(t("reactions.all"), () => onchoose(values), { kind: "link" }));
}

const columnIn = (columns, header) =>
  columns.find((column) => column.header === header) ?? columns.find((column) => column.header.startsWith(`${header} `));

/** Returns the lines of the dialog for one table. Each choice changes `draft` and calls `redraw`. */
function lines({ columns }, draft, units, redraw) {
  const set = (target, key, cleared) => (value) => {
    Object.assign(target, cleared, { [key]: value });
    redraw();
  };
  const columnOf = (header) => columnIn(columns, header);
  const valuesOf = (header) => columnOf(header)?.values ?? [];
  const choice = (label, header, onchoose) => {
    const options = plain([
      ...columns.map((column) => column.header),
      ...(header && !columnOf(header) ? [header] : []),
    ]);
    return chooser(label, options, columnOf(header)?.header ?? header, onchoose, NONE);
  };
  const row = (title, control, ...more) =>
    h("tr", null, h("th", { scope: "row" }, title), h("td", null, control), h("td", null, more));
  const shown = (header) => h("div.sample", null, sample(valuesOf(header)));

  function number(name, how, isForce) {
    const { title, help } = known.facts.get(name);
    const stated = columnOf(how.column)?.unit;
    const details = how.column && [
      shown(how.column),
      h(
        "div.options",
        null,
        stated || unitChooser(title, units[name] ?? [], how.unit, set(how, "unit")),
        isForce && signChooser(title, how.sign, set(how, "sign")),
      ),
      isForce && h("small.muted", null, rich(help)),
    ];
    const choose = set(how, "column", { sign: undefined, unit: undefined });
    return row(labelOf(name), choice(title, how.column, choose), details);
  }

  function floors() {
    const [title, names] = [t("terminal.floor"), plain(floorNames())];
    const renamed = (own) => {
      const choose = (name) => set(draft, "floors")({ ...draft.floors, [own]: name });
      const control = chooser(`${title}, ${own}`, names, get(draft.floors, [own]), choose, {
        optional: true,
        blank: t("mapping.as_written"),
      });
      return h("label", null, `${own} =`, control);
    };
    const whole = chooser(t("reactions.for_floor"), names, draft.for_floor, set(draft, "for_floor"), NONE);
    return row(
      title,
      choice(title, draft.floor, set(draft, "floor", { floors: undefined, for_floor: undefined })),
      h(
        "div.words",
        null,
        draft.floor ? valuesOf(draft.floor).map(renamed) : h("label", null, t("reactions.for_floor"), whole),
      ),
    );
  }

  /** A second column tells apart the rows of one case, such as an envelope's largest and least. */
  function cases() {
    const [header, step] = listOf(draft.case);
    const chosen = `${draft.cases}` === ALL ? valuesOf(header) : listOf(draft.cases);
    const chooseStep = (other) => set(draft, "case")(other ? [header, other] : header);
    return [
      row(
        t("case_name"),
        choice(t("case_name"), header, set(draft, "case", { cases: undefined })),
        header && [
          h("small.muted", null, t("reactions.cases")),
          ticks(valuesOf(header), chosen, set(draft, "cases")),
        ],
      ),
      header && row(t("reactions.step"), choice(t("reactions.step"), step, chooseStep), step && shown(step)),
    ];
  }

  function filter([header, kept], place, all) {
    const put = (pair) => {
      const pairs = all.with(place, pair).filter(([column]) => column);
      set(draft, "where")(pairs.length ? Object.fromEntries(pairs) : undefined);
    };
    return row(
      t("reactions.where"),
      choice(`${t("reactions.where")} ${place + 1}`, header, (column) => put([column, []])),
      header && ticks(valuesOf(header), listOf(kept), (values) => put([header, values])),
    );
  }

  const byPlace = !draft.id || COORDINATES.some((axis) => draft[axis].column);
  const position = t("terminal.position");
  return [
    row(position, choice(position, draft.id, set(draft, "id")), draft.id ? shown(draft.id) : t("reactions.by_place")),
    byPlace && COORDINATES.map((axis) => number(axis, draft[axis], false)),
    floorNames().length > 0 && floors(),
    cases(),
    Object.entries(draft.forces).map(([name, how]) => known.facts.has(name) && number(name, how, true)),
    [...Object.entries(mapping(draft.where)), []].map(filter),
  ];
}

function isComplete({ columns }, draft) {
  const hasUnit = ({ column, unit }) => unit || columnIn(columns, column)?.unit;
  const [forces, axes] = [Object.values(draft.forces), COORDINATES.map((axis) => draft[axis])].map((all) => all.filter(({ column }) => column));
  const isFound = draft.id || axes.length === COORDINATES.length;
  const hasCases = !draft.case || listOf(draft.cases).length > 0;
  return forces.length > 0 && isFound && hasCases && [...forces, ...axes].every(hasUnit) && forces.every(({ sign }) => sign);
}

const offerOf = (file, section) => ask("reactions", upload(file, store.project, section));

function Joining({ file, tables, units, close }) {
  function begun(saved, sheet = get(saved, ["sheet"])) {
    const hasForce = ({ columns }) => columns.some(({ likely }) => likely.includes(known.usual.forces[0]));
    const chosen = tables.find((other) => other.sheet === sheet) ?? tables.find(hasForce) ?? tables[0];
    return { table: chosen, draft: draftOf(chosen, saved) };
  }
  const [{ table, draft }, setState] = useState(() => begun(store.document.reactions));
  const { run, lines: complaints, clear } = useComplaints();

  function redraw() {
    clear();
    setState({ table, draft });
  }

  function addForce({ name }) {
    draft.forces[name] ??= {};
    redraw();
  }
  const submit = async () => close(await offerOf(file, sectionOf(draft, tables.length > 1 && table.sheet)));
  const sheet = chooser(t("reactions.sheet"), plain(tables.map((other) => other.sheet)), table.sheet, (name) => setState(begun(null, name)));
  const first = h("tr", null, h("th", { scope: "row" }, t("reactions.sheet")), h("td", null, sheet), h("td"));
  const candidates = () => [...known.facts.values()].filter(({ type, input }) => input && type === "number");
  return [
    h("table", null, h("tbody", null, tables.length > 1 && first, lines(table, draft, units, redraw))),
    h(Picker, { label: t("reactions.add"), candidates, onpick: addForce }),
    complaints,
    h(
      "div.options.closing",
      null,
      reuseButton("reactions", run, (saved) => setState(begun(saved))),
      button(t("reactions.accept"), () => run(submit), { kind: "primary", disabled: !isComplete(table, draft) }),
    ),
  ];
}

async function askJoining(file) {
  const found = await ask("forces", upload(file));
  if (!found.tables.length) throw refusal(t("reactions.no_table", { file: file.name }));
  return dialog("columns joining", `${t("reactions.title")}${t("colon")}${file.name}`, Joining, { file, ...found });
}

/** Resolves to whether the table was joined. With `asSaved`, it is read as the review says, and nothing is asked. */
export const joinReactions = (file, asSaved = false) =>
  attempt("not_joined", async () => {
    const offer = await (asSaved ? offerOf(file, store.document.reactions ?? {}) : askJoining(file));
    const place = { screen: store.place.screen === "questions" ? "questions" : "list" };
    if (!offer || offer.previous) return offer && (await offerRevision(offer, file.name, place, false));
    change({ document: offer.document }, { place });
    announce(t("joined", { file: file.name }));
    return true;
  });
