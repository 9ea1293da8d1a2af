// Carrying the page's additions over to a revised file. What the file states always holds.

import { isLoad } from "./layers.js";
import { asText, get, isMapping, put } from "./paths.js";
import { known } from "./words.js";

const FRAME = ["id", "floor", "case", "cases"];
const NESTED = ["claimed", "waive"];

const ordered = (_, value) =>
  isMapping(value) ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value;
const equal = (a, b) => JSON.stringify(a, ordered) === JSON.stringify(b, ordered);
const listed = (value) => (Array.isArray(value) ? value.filter(isMapping) : []);
const floorIn = (document, position) => asText(position.floor ?? document.defaults?.floor ?? "");
const nameIn = (document, position) => [floorIn(document, position), asText(position.id)].filter(Boolean).join("/");
const byName = (document) => new Map(document.positions.map((position) => [nameIn(document, position), position]));
const floorNamed = (document, id) => listed(document.floors).find((floor) => asText(floor.id) === id);
const states = (layers, key) => layers.some((layer) => get(layer, key) !== undefined);
const withCases = (position) => [position, ...listed(position?.cases)];
const inherited = (document, floor) => [floorNamed(document, floor)?.defaults, document.defaults];

/** The paths of a layer's values. */
const keysOf = (layer) =>
  Object.entries(layer ?? {}).flatMap(([name, value]) => {
    if (FRAME.includes(name)) return [];
    return NESTED.includes(name) && isMapping(value) ? Object.keys(value).map((inner) => [name, inner]) : [[name]];
  });

/** Forces, results and waivers belong to the design for which they were entered. */
const ages = ([name]) => NESTED.includes(name) || isLoad(name) || !known.facts.get(name)?.input;

/** Key by key: the file's value where the file has changed it, and else the page's. */
function latest(old = {}, page = {}, file = {}) {
  const pairs = Object.keys({ ...file, ...page }).map((key) => [key, equal(old[key], file[key]) ? page[key] : file[key]]);
  return Object.fromEntries(pairs.filter(([, value]) => value !== undefined));
}

/** For each position of the old file, what it has become in the page. A drawing may have given it another floor. */
function twinsOf(old, page) {
  const [before, now] = [byName(old), byName(page)];
  const strays = (these, others) =>
    Map.groupBy([...these].filter(([name]) => !others.has(name)), ([, { id }]) => asText(id));
  const [lost, found] = [strays(before, now), strays(now, before)];
  const moved = (id) => (lost.get(id).length === 1 && found.get(id)?.length === 1 ? found.get(id)[0][1] : undefined);
  return new Map([...before].map(([name, { id }]) => [name, now.get(name) ?? moved(asText(id))]));
}

/**
 * The documents of the `old` file, of the `page` and of the revised `file`, as one. With it come the names of the
 * positions that are `changed`, `added` and `gone`, and the page's entries that are `kept` and `dropped`.
 */
export function carriedOver(old, page, file) {
  const [before, after, twins] = [byName(old), byName(file), twinsOf(old, page)];
  const [kept, dropped] = [[], []];
  const stated = (document, position) => [position, ...inherited(document, floorIn(document, position)).map((layer) => layer ?? {})];
  const differs = (name) => !equal(stated(old, before.get(name)), stated(file, after.get(name)));
  const changed = [...after.keys()].filter((name) => before.has(name) && differs(name));
  const added = [...after.keys()].filter((name) => !before.has(name));
  const gone = [...before.keys()].filter((name) => !after.has(name));
  const isRevised = changed.length + added.length + gone.length > 0;
  // A table of reactions belongs to the whole design, and can only be joined again as a whole.
  const isJoined = isMapping(page.reactions);

  /** `target` with those entries of the page's layer for which neither file has a value. */
  function carry(where, target, layer, was, filed, isStale) {
    for (const key of keysOf(layer)) {
      const value = get(layer, key);
      if (equal(value, get(target, key)) || was.some((other) => equal(value, get(other, key)))) continue;
      const stays = !states([...was, ...filed], key) && !isStale(key);
      (stays ? kept : dropped).push({ where, key });
      if (stays) target = put(target, key, value);
    }
    return target;
  }

  function position(name, was, own, next) {
    const hasChanged = !was || changed.includes(name);
    const isStale = (key) => isRevised && ages(key) && (hasChanged || (isJoined && isLoad(key[0])));
    const filed = [...withCases(next), ...inherited(file, floorIn(file, next))];
    const take = (target, layer) => carry(name, target, layer, withCases(was), filed, isStale);
    const caseIn = (holder, { case: title }) => listed(holder?.cases).find((other) => equal(other.case, title));
    const cases = listed(next.cases).map((loadCase) => take(loadCase, caseIn(own, loadCase)));
    for (const loadCase of listed(own.cases).filter((other) => !caseIn(next, other) && !caseIn(was, other))) {
      const rest = take({ case: loadCase.case }, loadCase);
      if (keysOf(rest).some(([fact]) => isLoad(fact))) cases.push(rest);
    }
    let result = take(next, own);
    // What the designer has withdrawn is asked for again, and not filled in by an answer for other positions.
    const answers = inherited(page, floorIn(page, own));
    for (const key of withCases(was).flatMap(keysOf))
      if (key.length === 1 && !states([...filed, result], key) && states(answers, key)) result = put(result, key, null);
    if (!cases.length) return result;
    // The file's own single load case stays beside those of the page.
    const isSingle = !next.cases && keysOf(next).some(([fact]) => isLoad(fact));
    return { ...put(result, ["case"], undefined), cases: isSingle ? [{ case: next.case ?? next.id }, ...cases] : cases };
  }

  const pairs = [...twins].filter(([, twin]) => twin);
  const floorNames = new Map(pairs.map(([name, twin]) => [floorIn(old, before.get(name)), twin.floor]));
  const [matched, current] = [new Set(twins.values()), byName(page)];
  const positions = file.positions.map((next) => {
    const name = nameIn(file, next);
    const floor = floorNames.get(floorIn(file, next));
    const placed = floor === undefined ? next : { ...next, floor };
    const own = twins.get(name) ?? current.get(nameIn(page, placed));
    matched.add(own);
    const result = own ? position(name, before.get(name), own, next) : next;
    return floor === undefined ? result : { ...result, floor };
  });
  for (const own of page.positions.filter((other) => !matched.has(other))) {
    const bare = Object.fromEntries(Object.entries(own).filter(([key]) => ["id", "floor"].includes(key)));
    positions.push(position(nameIn(page, own), undefined, own, bare));
  }

  const isOutdated = (key) => isRevised && (NESTED.includes(key[0]) || !known.facts.get(key[0])?.input);
  const document = latest(old, page, file);
  document.project = latest(old.project, page.project, file.project);
  document.defaults = carry("", file.defaults, put(page.defaults, ["floor"], undefined), [old.defaults], [file.defaults], isOutdated);
  if (page.defaults.floor !== undefined) document.defaults = { floor: page.defaults.floor, ...document.defaults };
  const ids = new Set([...listed(page.floors), ...listed(file.floors)].map(({ id }) => asText(id)));
  const floors = [...ids].flatMap((id) => {
    const [was, own, next] = [old, page, file].map((each) => floorNamed(each, id));
    if (was && !next) return [];
    const defaults = carry(id, next?.defaults ?? {}, own?.defaults, [was?.defaults], inherited(file, id), isOutdated);
    const floor = own ? latest(was, own, next) : next;
    return [put({ ...floor, id }, ["defaults"], Object.keys(defaults).length ? defaults : undefined)];
  });
  const merged = put({ ...document, positions }, ["floors"], floors.length ? floors : undefined);

  const isAbout = (comment, holder, { id, ...rest }) =>
    asText(id) === asText(comment.position) && [floorIn(holder, rest), ""].includes(asText(comment.floor ?? ""));
  const isOrphan = (comment) =>
    page.positions.some((other) => isAbout(comment, page, other)) &&
    !positions.some((other) => isAbout(comment, merged, other));
  for (const comment of listed(merged.comments).filter(isOrphan)) {
    dropped.push({ where: asText(comment.position), text: asText(comment.text) });
    merged.comments = merged.comments.filter((other) => other !== comment);
  }
  return { document: merged, changed, added, gone, kept, dropped };
}
