// Which positions depend on each other, and so must be judged together.
//
// On a floor with a plan each may depend on all others. Without a plan only those do whose perimeters meet.

import { asText, get, isMapping } from "./paths.js";
import { store } from "./store.js";

/** The sections on which no verdict depends. */
export const REVIEW = ["documents", "comments", "objections"];
export const COORDINATES = ["x", "y"];
/** In mm: the grid in which neighbours are looked for, and how far a position with a mistake may reach. */
const CELL = 8000;
const UNKNOWN_REACH = 1500;

export const nameOf = (value) => (value == null || value === "none" ? "" : asText(value).trim());
export const floorsOf = (document = store.document) => (Array.isArray(document.floors) ? document.floors : []);
export const hasPlan = (floor) => isMapping(floor) && (floor.outline != null || floor.drawing != null);
export const isUnread = (floor) => hasPlan(floor) && floor.outline == null;
export const floorOf = (position, document = store.document) =>
  nameOf(Object.hasOwn(position, "floor") ? position.floor : document.defaults.floor);
/** The place of a floor's entry, or -1. */
export const floorPlace = (name) => (name ? floorsOf().findIndex((floor) => nameOf(floor?.id) === name) : -1);
export const keyOf = (floor, id) => JSON.stringify([floor, id]);

/** The floors that are listed, and then those that positions only name. */
export function floorNames() {
  const named = store.document.positions.map((position) => floorOf(position));
  return [...new Set([...floorsOf().map((floor) => nameOf(floor?.id)), ...named])].filter(Boolean);
}

const layouts = new WeakMap();

function arranged(document) {
  const [planned, counts] = [floorsOf(document).filter(hasPlan), new Map()];
  const [scopes, scopeOf, loose] = [new Map(), new Map(), []];
  // Only the server knows to which plan a position belongs that names no floor.
  const isOne = planned.length > 0 && document.positions.some((position) => !floorOf(position, document));
  for (const floor of planned) {
    const name = isOne ? "" : nameOf(floor.id);
    scopes.set(name, { name, floors: [...(scopes.get(name)?.floors ?? []), floor], positions: [] });
  }
  for (const position of document.positions) {
    const floor = floorOf(position, document);
    const [scope, key] = [scopes.get(isOne ? "" : floor), keyOf(floor, asText(position.id).trim())];
    (scope?.positions ?? loose).push(position);
    if (scope) scopeOf.set(position, scope);
    counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  const isRepeated = (position, id) => id !== "" && counts.get(keyOf(floorOf(position, document), id)) > 1;
  const repeated = new Set(document.positions.filter((position) => isRepeated(position, asText(position.id).trim())));
  return { scopes, scopeOf, loose, repeated, isOne };
}

/** `scopes` are the floors with plans, as {name, floors, positions}, and `loose` the positions of no such floor. */
export function layout() {
  const { document } = store.project;
  if (!layouts.has(document)) layouts.set(document, arranged(document));
  return layouts.get(document);
}

/** A document of these positions. Of other plans only the ids stay, so that the paths of problems hold. */
export function part(positions, floors = []) {
  const document = { ...store.project.document, positions };
  for (const section of REVIEW) delete document[section];
  const kept = (floor) => (hasPlan(floor) && !floors.includes(floor) ? { id: floor.id } : floor);
  return Array.isArray(document.floors) ? { ...document, floors: document.floors.map(kept) } : document;
}

export function mayHavePlace(position) {
  const floor = floorsOf()[floorPlace(floorOf(position))];
  const layers = [store.document.defaults, get(floor, ["defaults"]), position, ...(position.cases ?? [])];
  return layers.some((layer) => get(layer, [COORDINATES[0]]) != null);
}

/** For each position, those of its floor that it may meet. `rowOf` gives {at, reach, floor}, if it is known. */
export function nearOnes(positions, rowOf) {
  const [cells, near] = [new Map(), new Map()];
  const reachOf = (row) => (row.status === "mistake" ? Math.max(row.reach, UNKNOWN_REACH) : row.reach);
  const link = (one, other) => near.set(one, (near.get(one) ?? new Set()).add(other));
  for (const position of positions) {
    const row = rowOf(position);
    if (!row?.at) continue;
    const [[x, y], reach] = [row.at, reachOf(row)];
    for (let across = Math.floor((x - reach) / CELL); across * CELL <= x + reach; across++) {
      for (let up = Math.floor((y - reach) / CELL); up * CELL <= y + reach; up++) {
        const key = `${across} ${up} ${row.floor}`;
        if (!cells.has(key)) cells.set(key, []);
        for (const [other, theirs] of cells.get(key)) {
          // At the very same place they are storeys of one column.
          const distance = Math.hypot(x - theirs.at[0], y - theirs.at[1]);
          if (!distance || distance > reach + reachOf(theirs)) continue;
          link(position, other);
          link(other, position);
        }
        cells.get(key).push([position, row]);
      }
    }
  }
  return near;
}
