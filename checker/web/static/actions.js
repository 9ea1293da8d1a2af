// Changes to the project that are more than one field.

import { isLoad } from "./layers.js";
import { asText, get, put } from "./paths.js";
import { change, store } from "./store.js";
import { t } from "./words.js";

/** `A1` gives `A2`, or the next that is free. */
function following(name, taken) {
  const [, stem, digits] = /^(.*?)(\d{0,9})$/s.exec(name);
  const used = new Set(taken.map((other) => asText(other).trim()));
  for (let number = Number(digits || 1) + 1; ; number++) {
    const candidate = `${stem}${digits ? "" : " "}${String(number).padStart(digits.length, "0")}`.trim();
    if (!used.has(candidate)) return candidate;
  }
}

function insertPosition(place, facts, like) {
  const { positions } = store.document;
  const position = {
    ...facts,
    id: following(
      like,
      positions.map(({ id }) => id),
    ),
  };
  const document = { ...store.document, positions: positions.toSpliced(place, 0, position) };
  change({ document }, { place: { screen: "position", position: place, focus: ["id"] } });
}

/** On this floor, or else on that of the last position. */
export function addPosition(floor = store.document.positions.at(-1)?.floor) {
  const { positions } = store.document;
  insertPosition(positions.length, floor ? { floor } : {}, asText(positions.at(-1)?.id ?? "P0"));
}

export const copyPosition = (place) =>
  insertPosition(place + 1, store.document.positions[place], asText(store.document.positions[place].id));

export const removePosition = (place) =>
  change({ document: put(store.document, ["positions", place], undefined) }, { place: { screen: "list" } });

function replacePosition(position, more) {
  const document = put(store.document, ["positions", store.place.position], position);
  change({ document }, { place: { ...store.place, ...more } });
}

const shown = () => store.document.positions[store.place.position];

/** A position without load cases gets its first, which takes over its loads. */
function withCases(position) {
  if (position.cases) return position;
  const entries = Object.entries(position).filter(([name]) => name !== "case");
  const part = (loads) => Object.fromEntries(entries.filter(([name]) => isLoad(name) === loads));
  return { ...part(false), cases: [{ case: position.case ?? t("first_case"), ...part(true) }] };
}

/** A new load case is empty, or a copy of the one that is shown. */
export function addCase(isCopy) {
  const position = withCases(shown());
  const model = isCopy ? position.cases[store.place.case ?? 0] : position.cases.at(-1);
  const added = {
    ...(isCopy && model),
    case: following(
      asText(model.case),
      position.cases.map((other) => other.case),
    ),
  };
  replacePosition({ ...position, cases: [...position.cases, added] }, { case: position.cases.length, focus: ["case"] });
}

/** The facts of the last load case pass to the position. */
export function removeCase() {
  const { cases, ...position } = shown();
  const place = store.place.case ?? 0;
  if (cases.length > 1)
    return replacePosition({ ...position, cases: cases.toSpliced(place, 1) }, { case: Math.max(0, place - 1) });
  const { case: _, ...facts } = cases[0];
  for (const section of ["claimed", "waive"])
    if (facts[section]) facts[section] = { ...position[section], ...facts[section] };
  replacePosition({ ...position, ...facts }, { case: null });
}

export function tryRemedy({ changes, cases }) {
  const position = { ...shown(), ...changes };
  const changesOf = (loadCase) => get(cases, [asText(loadCase.case).trim()]);
  if (position.cases) position.cases = position.cases.map((loadCase) => ({ ...loadCase, ...changesOf(loadCase) }));
  replacePosition(position.cases ? position : { ...position, ...changesOf(position) });
}
