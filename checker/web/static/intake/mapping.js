// Opening a schedule: the dialog that asks what its remaining columns hold.

import { get, isMapping } from "../base/paths.js";
import { ask, refusal, upload } from "../base/server.js";
import { recall, remember } from "../base/storage.js";
import { groupTitle, isLoad, known, sortedGroups, t } from "../base/words.js";
import { dialog } from "../ui/dialog.js";
import { button, h, useState } from "../ui/elements.js";
import { rich } from "../ui/text.js";
import { chooser, reuseButton, sample, signChooser, unitChooser, useComplaints } from "./choosing.js";

const IGNORE = "ignore";
const CLAIMED = "claimed ";

const read = async (file, mapping) => ({ ...(await ask("open", upload(file, null, mapping))), mapping });
const factOf = (target = "") => known.facts.get(target.replace(CLAIMED, ""));
const signed = ({ title, sign }) => (sign && !title.split(" ").includes(sign) ? `${title} (${sign.replace("_", "")})` : title);

function allTargets(targets, columns, entries) {
  const named = [...columns.flatMap(({ likely }) => likely), ...[...entries.values()].map(({ fact }) => fact ?? "")];
  const claims = [...known.usual.claims.map((name) => CLAIMED + name), ...named.filter((fact) => fact.startsWith(CLAIMED))];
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

/** Returns what a column's entry needs beside its fact. A sign is asked wherever it could be the other way round. */
function needs(column, { fact: name }, targets) {
  const fact = factOf(name);
  const isForce = isLoad(name) && fact.type === "number" && fact.unit;
  return {
    units: targets.get(name)?.units.length ? targets.get(name).units : null,
    stated: column.reason === "unit" ? "" : column.unit,
    sign: isForce && (fact.signed || column.reason === "sign" || column.values.some((value) => /^[-−–]/.test(value))),
    words: ["choice", "flag"].includes(fact?.type) ? fact.choices : null,
  };
}

function line(column, entry, targets, onchange) {
  const { header, likely, unsuited } = column;
  const set = (key) => (value) => onchange({ ...(key !== "fact" && entry), [key]: value });
  const pair = ({ fact, title }) => [fact, title];
  const suits = ({ fact }) => fact === entry.fact || !unsuited.includes(fact.replace(CLAIMED, ""));
  const groups = Map.groupBy([...targets.values()].filter(suits), ({ group }) => group);
  const options = [
    [IGNORE, t("mapping.ignore")],
    [t("mapping.likely"), likely.filter((fact) => targets.has(fact)).map((fact) => pair(targets.get(fact)))],
    ...sortedGroups(groups.keys()).map((group) => [groupTitle(group), groups.get(group).map(pair)]),
  ];
  const { units, stated, sign, words } = needs(column, entry, targets);
  function word(value) {
    const choose = (meant) => set("words")({ ...entry.words, [value]: meant });
    const more = { blank: t("mapping.as_written"), optional: true };
    return h("label", null, `${value} =`, chooser(`${header}, ${value}`, words, get(entry.words, [value]), choose, more));
  }
  const details = [units && unitChooser(header, units, entry.unit, set("unit"), stated), sign && signChooser(header, entry.sign, set("sign"))];
  return h(
    "tr",
    { key: header },
    h("th", { scope: "row" }, header, h("small.muted", null, t(`mapping.reason.${column.reason}`))),
    h("td.sample", null, sample(column.values)),
    h("td", null, chooser(header, options, entry.fact, set("fact")), words && h("div.words", null, column.values.map(word))),
    h("td", null, h("div.options", null, details), sign && h("small.muted", null, rich(factOf(entry.fact).help))),
  );
}

/** Returns the state with the columns that an answer asks about. Those that were asked before stay. */
function withAnswer({ columns, entries }, answer) {
  const next = { columns: new Map(columns), entries: new Map(entries), answer };
  for (const column of answer.columns) {
    const values = [...new Set([...column.values, ...(columns?.get(column.header)?.values ?? [])])];
    next.columns.set(column.header, { ...column, values });
    // The reader knows such a column, and lacks only its unit, its words or its sign.
    const isKnown = ["unit", "values", "sign"].includes(column.reason);
    if (!next.entries.has(column.header)) next.entries.set(column.header, { fact: isKnown ? column.likely[0] : undefined });
  }
  return next;
}

function Columns({ file, first, close }) {
  const [state, setState] = useState(() => withAnswer({}, first));
  const [saved, setSaved] = useState(first.mapping);
  const { run, lines, clear } = useComplaints();
  const { columns, entries, answer } = state;
  const targets = allTargets(first.targets, [...columns.values()], entries);

  function change(edit) {
    clear();
    setState({ ...state, entries: new Map([...entries].map(([header, entry]) => [header, edit(entry, header)])) });
  }

  function reuse(mapping) {
    setSaved({ ...saved, ...(isMapping(mapping) && mapping) });
    change((own, header) => {
      const entry = get(mapping, [header]) ?? get(mapping, [header.replace(/\s*[[(][^[(]*[\])]$/, "")]) ?? own;
      return isMapping(entry) ? entry : { fact: entry };
    });
  }

  async function submit() {
    const own = [...entries].map(([header, entry]) => [header, entry.fact === IGNORE ? IGNORE : entry]);
    const mapping = JSON.parse(JSON.stringify({ ...saved, ...Object.fromEntries(own) }));
    const next = await read(file, mapping);
    remember("mapping", { file: file.name, mapping });
    if (!next.columns.length) return close(next);
    setState(withAnswer(state, next));
    throw refusal(...(next.project ? next.problems : [t("mapping.still")]));
  }

  const isComplete = [...entries].every(([header, entry]) => {
    const { units, stated, sign } = needs(columns.get(header), entry, targets);
    return entry.fact && (!units || stated || entry.unit) && (!sign || entry.sign);
  });
  const last = recall("mapping");
  const titles = ["column", "values", "holds", "unit_and_sign"].map((key) => h("th", { scope: "col" }, t(`mapping.${key}`)));
  const row = ([header, column]) =>
    line(column, entries.get(header), targets, (changed) => change((entry, other) => (other === header ? changed : entry)));
  return [
    h("p.muted", null, t("mapping.help")),
    h("table", null, h("thead", null, h("tr", null, titles)), h("tbody", null, [...columns].map(row))),
    lines,
    h(
      "div.options.closing",
      null,
      first.columns.some(({ header }) => get(last, ["mapping", header])) &&
        button(t("mapping.as_last", { file: last.file }), () => reuse(last.mapping)),
      reuseButton("mapping", run, reuse),
      button(t("mapping.ignore_rest"), () => change((entry) => (entry.fact ? entry : { fact: IGNORE }))),
      answer !== first && answer.project && button(t("mapping.anyway"), () => close(answer)),
      button(t("mapping.accept"), () => run(submit), { kind: "primary", disabled: !isComplete }),
    ),
  ];
}

/** Resolves to {project, foreign, mapping}, or to undefined if the user gives up. What `mapping` says is not asked. */
export async function readProject(file, mapping = {}) {
  const first = await read(file, mapping);
  return first.columns.length ? dialog("columns schedule", t("mapping.title", { file: file.name }), Columns, { file, first }) : first;
}
