// Opening a schedule: the dialog that asks what its remaining columns hold.

import { chooser, columnsDialog, reporting, reuseButton, sample, signChooser, unitChooser } from "./choosing.js";
import { button, fill, h } from "./dom.js";
import { upload } from "./files.js";
import { sorted } from "./form.js";
import { isLoad } from "./layers.js";
import { get, isMapping } from "./paths.js";
import { ask } from "./server.js";
import { recall, remember } from "./storage.js";
import { groupTitle, known, rich, t } from "./words.js";

const IGNORE = "ignore";
const CLAIMED = "claimed ";

async function read(file, mapping) {
  const body = upload(file);
  body.append("mapping", JSON.stringify(mapping));
  const { columns, targets, foreign, ...project } = await ask("open", body);
  return { columns, targets, foreign, project: project.document ? project : null };
}

const factOf = (target = "") => known.facts.get(target.replace(CLAIMED, ""));
const signed = ({ title, sign }) =>
  sign && !title.split(" ").includes(sign) ? `${title} (${sign.replace("_", "")})` : title;

function allTargets(targets, columns, entries) {
  const named = [...columns.flatMap(({ likely }) => likely), ...[...entries.values()].map(({ fact }) => fact ?? "")];
  const claims = [
    ...known.usual.claims.map((name) => CLAIMED + name),
    ...named.filter((fact) => fact.startsWith(CLAIMED)),
  ];
  const claim = (fact) => {
    const { unit } = factOf(fact);
    const units = targets.find((other) => factOf(other.fact)?.unit === unit)?.units ?? (unit ? [unit] : []);
    return { fact, title: t("mapping.claimed", { title: signed(factOf(fact)) }), units, group: "claims" };
  };
  const own = (target) => {
    const fact = factOf(target.fact);
    return fact ? { ...target, title: signed(fact), group: fact.group || "other" } : { ...target, group: "general" };
  };
  return new Map([...targets.map(own), ...claims.filter(factOf).map(claim)].map((target) => [target.fact, target]));
}

/** What a column's entry needs beside its fact. A sign is asked wherever it could be the other way round. */
function needs(column, { fact: name }, targets) {
  const fact = factOf(name);
  const isForce = isLoad(name) && fact.type === "number" && fact.unit;
  return {
    units: !column.unit && targets.get(name)?.units.length ? targets.get(name).units : null,
    sign: isForce && (fact.signed || column.values.some((value) => /^[-−–]/.test(value))),
    words: ["choice", "flag"].includes(fact?.type) ? fact.choices : null,
  };
}

function line(column, entry, targets, redraw) {
  const { header } = column;
  const set = (key) => (value) => {
    if (key === "fact") for (const other of Object.keys(entry)) delete entry[other];
    entry[key] = value;
    redraw();
  };
  const pair = ({ fact, title }) => [fact, title];
  const groups = Map.groupBy(targets.values(), ({ group }) => group);
  const likely = column.likely.filter((fact) => targets.has(fact)).map((fact) => targets.get(fact));
  const options = [
    [IGNORE, t("mapping.ignore")],
    [t("mapping.likely"), likely.map(pair)],
    ...sorted(groups.keys()).map((group) => [groupTitle(group), groups.get(group).map(pair)]),
  ];
  const { units, sign, words } = needs(column, entry, targets);
  const word = (value) => {
    const choose = (meant) => set("words")({ ...entry.words, [value]: meant });
    const control = chooser(`${header}, ${value}`, words, get(entry.words, [value]), choose, {
      blank: t("mapping.as_written"),
      optional: true,
    });
    return h("label", null, `${value} =`, control);
  };
  const details = [
    units && unitChooser(header, units, entry.unit, set("unit")),
    sign && signChooser(header, entry.sign, set("sign")),
  ];
  return h(
    "tr",
    null,
    h("th", { scope: "row" }, header, h("small.muted", null, t(`mapping.reason.${column.reason}`))),
    h("td.sample", null, sample(column.values)),
    h(
      "td",
      null,
      chooser(header, options, entry.fact, set("fact")),
      words && h("div.words", null, column.values.map(word)),
    ),
    h("td", null, h("div.options", null, details), sign && h("small.muted", null, rich(factOf(entry.fact).help))),
  );
}

/** Resolves to the last answer of the server, or to null if the user gives up. */
function askMapping(file, first) {
  const [columns, entries] = [new Map(), new Map()];
  const [body, complaints] = [h("tbody"), h("div", { role: "alert" })];
  let [latest, result, saved] = [first, null, {}];
  const targets = () => allTargets(first.targets, [...columns.values()], entries);

  function take(answer) {
    latest = answer;
    for (const column of answer.columns) {
      const before = columns.get(column.header);
      columns.set(column.header, { ...column, values: [...new Set([...column.values, ...(before?.values ?? [])])] });
      // The reader knows such a column, and lacks only its unit or its words.
      const isKnown = ["unit", "values"].includes(column.reason);
      if (!before) entries.set(column.header, { fact: isKnown ? column.likely[0] : undefined });
    }
    draw();
  }

  function reuse(mapping) {
    saved = isMapping(mapping) ? mapping : {};
    for (const header of columns.keys()) {
      const entry = get(saved, [header]) ?? get(saved, [header.replace(/\s*[[(][^[(]*[\])]$/, "")]);
      if (entry) entries.set(header, isMapping(entry) ? { ...entry } : { fact: entry });
    }
    draw();
  }

  function isComplete(all) {
    return [...columns].every(([header, column]) => {
      const [entry, { units, sign }] = [entries.get(header), needs(column, entries.get(header), all)];
      return entry.fact && (!units || entry.unit) && (!sign || entry.sign);
    });
  }

  function draw() {
    const all = targets();
    fill(
      body,
      [...columns].map(([header, column]) => line(column, entries.get(header), all, draw)),
    );
    accept.disabled = !isComplete(all);
  }

  function finish() {
    result = latest;
    node.close();
  }

  async function submit() {
    const own = [...entries].map(([header, entry]) => [header, entry.fact === IGNORE ? IGNORE : entry]);
    const mapping = { ...saved, ...Object.fromEntries(own) };
    take(await read(file, mapping));
    remember("mapping", { file: file.name, mapping });
    if (!latest.columns.length) return finish();
    anyway.hidden = !latest.project;
    throw Object.assign(new Error(), { problems: latest.project?.unread.slice(0, 5) ?? [t("mapping.still")] });
  }

  function ignoreRest() {
    for (const entry of entries.values()) entry.fact ??= IGNORE;
    draw();
  }

  const last = recall("mapping");
  const fits = first.columns.some(({ header }) => get(last, ["mapping", header]));
  const accept = button(t("mapping.accept"), () => reporting(complaints, submit), { kind: "primary" });
  const anyway = button(t("mapping.anyway"), finish, { hidden: true });
  const titles = ["column", "values", "holds", "unit_and_sign"].map((key) =>
    h("th", { scope: "col" }, t(`mapping.${key}`)),
  );
  const node = columnsDialog(
    "schedule",
    t("mapping.title", { file: file.name }),
    h("p.muted", null, t("mapping.help")),
    h("table", null, h("thead", null, h("tr", null, titles)), body),
    complaints,
    h(
      "div.options.closing",
      null,
      fits && button(t("mapping.as_last", { file: last.file }), () => reuse(last.mapping)),
      reuseButton("mapping", complaints, reuse),
      button(t("mapping.ignore_rest"), ignoreRest),
      anyway,
      accept,
    ),
  );
  take(first);
  return new Promise((resolve) => node.addEventListener("close", () => resolve(result)));
}

/** The project in a file, and the place at which to open it. Null if the user gives up. */
export async function readProject(file) {
  let answer = await read(file, {});
  if (answer.columns.length) {
    document.body.classList.remove("working");
    answer = await askMapping(file, answer);
  }
  if (!answer) return null;
  const { project, foreign } = answer;
  const asks = foreign && !project.unread.length;
  return {
    project: { ...project, read: { document: project.document, notes: project.notices, isSchedule: foreign } },
    place: asks ? { screen: "questions", ifNeeded: true } : { screen: "list" },
  };
}
