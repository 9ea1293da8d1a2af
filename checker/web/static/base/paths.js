// Reading and changing a document by path. A change copies the way to it and shares all the rest, so that what is
// unchanged is the very same object as before.

export const isMapping = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
export const listOf = (value) => (Array.isArray(value) ? value : []);

export function get(node, path) {
  for (const key of path) {
    if (typeof node !== "object" || node === null || !Object.hasOwn(node, key)) return undefined;
    node = node[key];
  }
  return node;
}

/** These go with their last entry. */
const NEVER_EMPTY = ["claimed", "waive", "cases", "floors", "trial"];

/** Returns a copy with the value at this path. `undefined` takes the value away. */
export function put(node, [key, ...rest], value) {
  const blank = typeof rest[0] === "number" ? [] : {};
  const inner = rest.length ? put(get(node, [key]) ?? blank, rest, value) : value;
  if (Array.isArray(node)) return node.toSpliced(key, 1, ...(inner === undefined ? [] : [inner]));
  const emptied = rest.length && NEVER_EMPTY.includes(key) && !Object.keys(inner).length;
  if (inner !== undefined && !emptied) return { ...node, [key]: inner };
  const { [key]: _, ...others } = node;
  return others;
}

export const same = (a, b) => a.length === b.length && a.every((key, place) => key === b[place]);
export const startsWith = (path, start) => same(path.slice(0, start.length), start);

/** Returns any value of a document as it stands in a text field. */
export function asText(value) {
  if (value === null) return "none";
  if (Array.isArray(value) && value.every((item) => typeof item === "string")) return value.join(", ");
  return typeof value === "object" ? JSON.stringify(value) : String(value ?? "");
}

/** Returns the id of a position, a floor or a load case. */
export const nameOf = (value) => (value == null || value === "none" ? "" : asText(value).trim());

/** Returns what turns one document into the other: the sections and the run of positions that differ. */
export function difference(before, after) {
  const [old, now] = [before.positions, after.positions];
  const most = Math.min(old.length, now.length);
  let [start, end] = [0, 0];
  while (start < most && old[start] === now[start]) start++;
  while (start + end < most && old.at(-1 - end) === now.at(-1 - end)) end++;
  const kept = Object.keys(after).filter((key) => key !== "positions" && after[key] === before[key]);
  const blanked = Object.fromEntries(kept.map((key) => [key, null]));
  return { head: { ...after, ...blanked, positions: now.slice(start, now.length - end) }, start, end, kept };
}

export function patched(document, { head, start, end, kept = [] }) {
  const old = document.positions;
  const positions = [...old.slice(0, start), ...head.positions, ...old.slice(old.length - end)];
  return { ...head, ...Object.fromEntries(kept.map((key) => [key, document[key]])), positions };
}
