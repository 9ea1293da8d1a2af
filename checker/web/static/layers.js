// Where a form reads and writes: the defaults, those of a floor, a position, and the load case that is shown.
//
// A key is the way to a value inside such a layer: [fact], ["claimed", symbol] or ["waive", rule].

import { get, isMapping, put, same } from "./paths.js";
import { floorOf, floorPlace, floorsOf, nameOf, REVIEW } from "./scopes.js";
import { change, store } from "./store.js";
import { known, t } from "./words.js";

export const NOT_FACTS = ["id", "floor", "case", "cases", "claimed", "waive"];
const LOADS = "loads";

/** The place and the key of a problem's path. */
export function locate(path) {
  if (REVIEW.includes(path[0])) return { screen: "review", key: [] };
  if (path[0] === "floors")
    return { screen: "floors", floor: nameOf(floorsOf()[path[1]]?.id), key: path[2] === "defaults" ? path.slice(3) : [] };
  if (path[0] !== "positions" || path.length < 2)
    return { screen: "project", key: path[0] === "defaults" ? path.slice(1) : [] };
  const inCase = path[2] === "cases" && path.length > 3;
  return { screen: "position", position: path[1], case: inCase ? path[3] : null, key: path.slice(inCase ? 4 : 2) };
}

/** An item that was only just added needs no lecture on numbers. */
export function messageOf({ message, path }) {
  const value = get(store.document, path);
  if (path[0] === "floors" && path[2] !== "defaults") {
    const part = known.plan_parts.filter(({ key }) => key === path[2]);
    const number = path[2] !== "outline" && Number.isInteger(path[3]) ? ` ${path[3] + 1}` : "";
    const where = [nameOf(floorsOf()[path[1]]?.id), part.length === 1 && t(`plan.${path[2]}`) + number];
    return [where.filter(Boolean).join(" › "), value === "" ? t("fill_item") : message].filter(Boolean).join(": ");
  }
  const hasBlank = (part) => part === "" || (typeof part === "object" && Object.values(part ?? {}).some(hasBlank));
  return path.length > 1 && Array.isArray(value) && hasBlank(value) ? t("fill_item") : message;
}

export class Layers {
  /** Keys stay with the load case once they were seen there, so that emptying a field does not move it. */
  byCase = new Set();
  /** The facts for which no default counts, as the plan gives them. */
  without = [];

  /** Without a position the defaults are edited: those of the floor at this place, or else the project's. */
  constructor(position = null, floor = null) {
    this.isDefaults = position === null;
    this.base = this.isDefaults ? [...(floor === null ? [] : ["floors", floor]), "defaults"] : ["positions", position];
  }

  /** The defaults behind this layer, the nearest first, each with its origin. */
  get inherited() {
    if (this.base.length === 1) return [];
    const ofFloor = !this.isDefaults && get(floorsOf()[floorPlace(floorOf(this.own))], ["defaults"]);
    return [...(isMapping(ofFloor) ? [["floor", ofFloor]] : []), ["defaults", store.document.defaults]];
  }

  get own() {
    return get(store.document, this.base);
  }

  get cases() {
    return (!this.isDefaults && this.own.cases) || [];
  }

  get casePath() {
    return [...this.base, "cases", store.place.case ?? 0];
  }

  /** The keys with a value in any layer. Without a section, those of the facts. */
  given(section) {
    const layers = [...(section === "claimed" ? [] : this.inherited.map(([, layer]) => layer)), this.own, ...this.cases];
    const names = layers.flatMap((layer) => Object.keys((section ? layer?.[section] : layer) ?? {}));
    const counts = (name) => !NOT_FACTS.includes(name) && (!this.without.includes(name) || name in this.own);
    return [...new Set(names)].filter((name) => section || counts(name));
  }

  /** The path that a field writes to, its value there, and the value behind it with the layer that gives it. */
  resolve(key) {
    if (this.cases.some((loadCase) => get(loadCase, key) !== undefined)) this.byCase.add(`${key}`);
    const byCase = this.cases.length > 0 && this.byCase.has(`${key}`);
    const path = [...(byCase ? this.casePath : this.base), ...key];
    const layers = [byCase && ["position", this.own], ...(key[0] === "claimed" || this.without.includes(key[0]) ? [] : this.inherited)];
    const [from, layer] = layers.find((pair) => pair && get(pair[1], key) !== undefined) ?? [];
    return { path, byCase, own: get(store.document, path), from, behind: get(layer, key) };
  }

  /** Whether the position has a value that no load case lets through. */
  isOverridden(key) {
    return this.cases.length > 0 && [this.own, ...this.cases].every((layer) => get(layer, key) != null);
  }

  /** From one value for the position to one in each load case, or back to the one of the case that is shown. */
  toggle(key) {
    const { byCase, own } = this.resolve(key);
    const value = byCase && own === undefined ? get(this.own, key) : own;
    const cases = this.cases.map((loadCase) => put(loadCase, key, byCase ? undefined : value));
    this.byCase[byCase ? "delete" : "add"](`${key}`);
    change({ document: put(store.document, this.base, put({ ...this.own, cases }, key, byCase ? value : undefined)) });
  }

  /** The problems that stand at a key's field. */
  problemsAt(key, problems) {
    return problems.filter(({ path }) => {
      const place = locate(path);
      const isOthers = path[0] === "floors" && this.isDefaults && path[1] !== this.base[1];
      return !isOthers && same(place.key, key) && (place.case == null || place.case === (store.place.case ?? 0));
    });
  }
}

export const isLoad = (name) => known.facts.get(name)?.group === LOADS;
