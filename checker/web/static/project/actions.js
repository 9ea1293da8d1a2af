// Changes to the project that are more than one field.

import { get, listOf, nameOf, put } from "../base/paths.js";
import { isLoad, t } from "../base/words.js";
import { referenceOf, withEntry } from "./entries.js";
import { results } from "./results.js";
import { change, store, write } from "./store.js";

/** Returns `A2` for `A1`, or the next name that is free. */
function nextName(name, taken) {
  const [, stem, digits] = /^(.*?)(\d{0,9})$/s.exec(name);
  const used = new Set(taken.map(nameOf));
  for (let number = Number(digits || 1) + 1; ; number++) {
    const candidate = `${stem}${digits ? "" : " "}${String(number).padStart(digits.length, "0")}`.trim();
    if (!used.has(candidate)) return candidate;
  }
}

/** Tells the checker's own position or load case from an entry for the designer's. */
const ownMark = () => (listOf(store.document.sources).length ? { added: "yes" } : {});

function insertPosition(entry, facts, like) {
  const { positions } = store.document;
  const id = nextName(like, [...positions, ...results.items].map((other) => other.id));
  const position = { id, ...put(facts, ["id"], undefined), ...ownMark() };
  const place = { screen: "position", ...referenceOf(position), entry, focus: ["id"] };
  write(["positions"], positions.toSpliced(entry, 0, position), { place });
}

/** Adds it on this floor, or else on that of the last position. */
export function addPosition(floor = results.items.at(-1)?.floor) {
  insertPosition(store.document.positions.length, floor ? { floor } : {}, results.items.findLast(({ row }) => !row.part)?.id ?? "P0");
}

/** `joined` is the position with the designer's values and the review's. */
export function copyPosition({ own, designers, place }, joined) {
  const { positions } = store.document;
  const facts = put(designers ? joined : own, ["answered"], undefined);
  insertPosition(positions.indexOf(own) + 1 || positions.length, facts, place.id);
}

/** Adds an empty load case, or a copy of the one that is shown. A position's first takes over its loads. */
export function addCase(layers, isCopy) {
  function withCase(entry) {
    let [position, model] = [entry, { ...layers.shown?.designers, ...layers.shown?.own }];
    // Load cases of its own take the place of those that a position repeats from another floor.
    if (!layers.cases.length && listOf(layers.repeated?.cases).length && !Object.keys({ ...layers.designers, ...entry }).some(isLoad)) {
      position = { ...entry, cases: layers.repeated.cases.map((other) => ({ ...other, ...ownMark() })) };
      model = position.cases.at(-1);
    }
    // The server makes a load case of the designer's forces as soon as there is another.
    else if (!layers.cases.length && !Object.keys(layers.designers ?? {}).some(isLoad)) {
      const facts = Object.entries(entry).filter(([name]) => name !== "case");
      const part = (loads) => Object.fromEntries(facts.filter(([name]) => isLoad(name) === loads));
      model = { case: entry.case ?? layers.designers?.case ?? t("first_case"), ...part(true), ...ownMark() };
      position = { ...part(false), cases: [model] };
    }
    const names = [model.case ?? t("first_case"), ...layers.cases.map(({ name }) => name)];
    const added = { ...(isCopy && model), case: nextName(nameOf(isCopy ? names[0] : names.at(-1)), names), ...ownMark() };
    return { ...position, cases: [...listOf(position.cases), added] };
  }
  layers.edit(withCase, { place: { ...store.place, case: layers.cases.length || 1, focus: ["case"] } });
}

/** Removes the load case that is shown. The facts of the last one pass to the position. */
export function removeCase(layers) {
  const { case: _, added, ...facts } = layers.shown.own;
  function withoutCase(entry) {
    const position = put(entry, ["cases", layers.shown.at], undefined);
    if (layers.cases.length > 1) return position;
    for (const section of ["claimed", "waive"]) if (facts[section]) facts[section] = { ...position[section], ...facts[section] };
    return { ...position, ...facts };
  }
  const shown = layers.cases.length > 1 ? Math.max(0, layers.cases.indexOf(layers.shown) - 1) : null;
  layers.edit(withoutCase, { place: { ...store.place, case: shown } });
}

/** Puts a remedy into the trial. Neither the designer's files nor the review change. */
export function tryRemedy(layers, { changes, cases }) {
  function withRemedy(entry) {
    if (!layers.cases.length) return { ...entry, ...changes, ...get(cases, [nameOf((layers.own?.case ?? layers.designers?.case))]) };
    const before = (name) => listOf(entry.cases).find((other) => other.case === name);
    const all = layers.cases.map(({ name }) => ({ case: name, ...before(name), ...get(cases, [nameOf(name)]) }));
    const changed = all.filter((loadCase) => Object.keys(loadCase).length > 1);
    return { ...entry, ...changes, ...(changed.length > 0 && { cases: changed }) };
  }
  change({ document: withEntry(store.document, layers.place, withRemedy, "trial") });
}

export const endTrial = () => write(["trial"], undefined);
