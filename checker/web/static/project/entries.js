// Finding the review's entry for a position or a floor, and making one when the first value is written.

import { get, listOf, nameOf, put } from "../base/paths.js";
import { store } from "./store.js";

/** A position is referred to by {floor, id}. */
export const keyOf = ({ floor, id }) => JSON.stringify([floor, id]);
export const fullName = ({ floor, id }) => [floor, id].filter(Boolean).join("/");

export const referenceOf = (entry, document = store.document) => ({
  floor: nameOf(Object.hasOwn(entry, "floor") ? entry.floor : document.defaults.floor),
  id: nameOf(entry.id),
});

/** Returns the place of a position's entry in a section, or the place that a new one would get. */
export function entryPlace({ floor, id, entry }, section = "positions", document = store.document) {
  const entries = listOf(document[section]);
  const matches = (other) => other && nameOf(other.id) === id && referenceOf(other, document).floor === floor;
  // While an id is being typed, it may for a moment be that of another entry.
  const place = section === "positions" && matches(entries[entry]) ? entry : entries.findIndex(matches);
  return place < 0 ? entries.length : place;
}

export const entryOf = (reference, section = "positions") =>
  get(store.document, [section, entryPlace(reference, section)]);

/** Returns the document with the entry that `edit` makes of the position's present one. */
export function withEntry(document, reference, edit, section = "positions") {
  const path = [section, entryPlace(reference, section, document)];
  const { id, floor } = reference;
  const blank = floor || document.defaults.floor ? { id, floor: floor || "none" } : { id };
  return put(document, path, edit(get(document, path) ?? blank));
}

function floorPlace(name, document) {
  const floors = listOf(document.floors);
  const place = floors.findIndex((floor) => nameOf(floor?.id) === name);
  return place < 0 ? floors.length : place;
}

export const floorEntry = (name) => get(store.document, ["floors", floorPlace(name, store.document)]);

export function withFloorValue(document, name, path, value) {
  const way = ["floors", floorPlace(name, document)];
  return put(document, way, put(get(document, way) ?? { id: name }, path, value));
}
