// Joining a table of support forces: the dialog that makes the project's section `reactions`.

import { chooser, columnsDialog, plain, reporting, reuseButton, sample, signChooser, unitChooser } from "./choosing.js";
import { button, fill, h } from "./dom.js";
import { chooseFile, upload } from "./files.js";
import { asText, get, isMapping } from "./paths.js";
import { picker } from "./picker.js";
import { COORDINATES, floorNames } from "./scopes.js";
import { ask } from "./server.js";
import { change, go, store } from "./store.js";
import { announce } from "./toast.js";
import { complain, known, labelOf, rich, t } from "./words.js";

const ROLES = ["id", "floor", "case"];
const ALL = "all";
const NONE = { blank: "–", optional: true };

const mapping = (value) => (isMapping(value) ? value : {});
const listOf = (value) => [value ?? []].flat().map(asText);
const numberOf = (how) => (typeof how === "string" ? { column: how } : { ...mapping(how) });

/** The section to edit: one that was saved, or else the columns that the table names clearly. Never a sign or a unit. */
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

function ticks(values, chosen, onchoose, key) {
  const toggle = (value) => onchoose(values.filter((other) => chosen.includes(other) !== (other === value)));
  const box = (value) =>
    h("input", {
      type: "checkbox",
      checked: chosen.includes(value),
      onchange: () => toggle(value),
      "data-key": key + value,
    });
  const all = button(t("reactions.all"), () => onchoose(values), { kind: "link", "data-key": key });
  return h(
    "div.ticks",
    null,
    values.map((value) => h("label", null, box(value), value)),
    values.length > 2 && all,
  );
}

/** The lines of the dialog for one table. Each choice changes `draft` and calls `redraw`. */
function lines({ columns }, draft, units, redraw) {
  const set = (target, key, cleared) => (value) => {
    Object.assign(target, cleared, { [key]: value });
    redraw();
  };
  const columnOf = (header) =>
    columns.find((column) => column.header === header) ??
    columns.find((column) => column.header.startsWith(`${header} `));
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
          ticks(valuesOf(header), chosen, set(draft, "cases"), "case "),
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
      header && ticks(valuesOf(header), listOf(kept), (values) => put([header, values]), `where ${place} `),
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

function askJoining(file, { tables, units }) {
  const [body, complaints] = [h("tbody"), h("div", { role: "alert" })];
  let [table, draft] = [null, null];

  function begin(saved, sheet = get(saved, ["sheet"])) {
    const hasForce = ({ columns }) => columns.some(({ likely }) => likely.includes(known.usual.forces[0]));
    table = tables.find((other) => other.sheet === sheet) ?? tables.find(hasForce) ?? tables[0];
    draft = draftOf(table, saved);
    draw();
  }

  function draw() {
    const sheets = plain(tables.map(({ sheet }) => sheet));
    const sheet = chooser(t("reactions.sheet"), sheets, table.sheet, (name) => begin(null, name));
    const first = h("tr", null, h("th", { scope: "row" }, t("reactions.sheet")), h("td", null, sheet), h("td"));
    fill(body, tables.length > 1 && first, lines(table, draft, units, draw));
    const hasForce = Object.values(draft.forces).some(({ column }) => column);
    const isFound = draft.id || COORDINATES.every((axis) => draft[axis].column);
    const lacksCases = draft.case && !listOf(draft.cases).length;
    accept.disabled = !hasForce || !isFound || lacksCases || Boolean(body.querySelector(".wanting"));
  }

  async function submit() {
    const [before, form] = [store.project, upload(file)];
    const reactions = sectionOf(draft, tables.length > 1 && table.sheet);
    form.append("project", JSON.stringify({ document: { ...before.document, reactions } }));
    const { document, notices, wordings } = await ask("reactions", form);
    if (!node.open) return;
    node.close();
    change({ document, notices: [...before.notices, ...notices], wordings: [...(before.wordings ?? []), ...wordings] });
    if (store.place.screen !== "questions") go({ screen: "list" });
    announce(t("joined", { file: file.name }));
  }

  const numbers = () => [...known.facts.values()].filter(({ type, input }) => input && type === "number");
  const accept = button(t("reactions.accept"), () => reporting(complaints, submit), { kind: "primary" });
  const node = columnsDialog(
    "joining",
    `${t("reactions.title")}${t("colon")}${file.name}`,
    h("table", null, body),
    picker(t("reactions.add"), numbers, (name) => {
      draft.forces[name] ??= {};
      draw();
    }),
    complaints,
    h("div.options.closing", null, reuseButton("reactions", complaints, begin), accept),
  );
  begin(store.document.reactions);
}

export async function joinReactions(file) {
  try {
    const found = await ask("forces", upload(file));
    if (found.tables.length) askJoining(file, found);
    else complain(t("not_joined"), { problems: [t("reactions.no_table", { file: file.name })] });
  } catch (error) {
    complain(t("not_joined"), error);
  }
}

export function reactionsForm() {
  const kept = h("p.muted", null, t("reactions.kept"));
  const node = h(
    "fieldset.reactions",
    null,
    h("legend", null, t("reactions.title")),
    h("p.muted", null, t("reactions.help")),
    kept,
    button(t("reactions.join"), () => chooseFile(joinReactions)),
  );
  function update() {
    kept.hidden = !isMapping(store.document.reactions);
  }
  return { node, update };
}
