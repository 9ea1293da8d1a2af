// The control of a list fact, such as openings or rails: a table for each run of items with the same fields.

import { asText, get, isMapping, put } from "../base/paths.js";
import { t } from "../base/words.js";
import { TextControl } from "./controls.js";
import { button, h, icon, iconButton, useRef } from "./elements.js";

const AXES = ["x", "y"];
const LEAST_POINTS = 3;

const arePoints = (value) => Array.isArray(value) && value.every((point) => Array.isArray(point) && point.length === 2);

/**
 * Editing the list that stands `behind` makes a copy of it here. `below(place)` gives what stands under an item's row,
 * and edits the keys of which `isBelow` says so.
 */
export function ListControl({ own, behind, inherits, onwrite, fact, attributes, below, isBelow }) {
  const ref = useRef();
  const value = own === undefined ? behind : own;
  const items = Array.isArray(value) ? value : [];
  const fields = new Map(fact.fields.map((field) => [field.name, field]));
  const isPoints = (name) => fields.get(name)?.type === "points";
  const titleOf = (name) => fields.get(name)?.title ?? name;

  function write(path, text, run) {
    const changed = put(items, path, text);
    onwrite(changed.length || inherits ? changed : undefined, run);
  }

  function cell(path, label, name) {
    const text = get(items, path);
    return h(TextControl, {
      own: text === "" ? undefined : text,
      fallback: AXES[path[3]],
      unit: fields.get(name)?.unit,
      onwrite: (typed, run) => write(path, typed ?? "", run),
      attributes: { "aria-label": label, "data-path": `${path},` },
    });
  }

  function append(path, added) {
    const list = get(items, path);
    if (path.length) write(path, [...list, added]);
    else onwrite([...list, added]);
    ref.current?.querySelector(`[data-path^="${CSS.escape(`${[...path, list.length]},`)}"]`)?.focus();
  }

  function points(path, label) {
    const point = (_, place) =>
      h(
        "div.point",
        null,
        AXES.map((axis, along) => cell([...path, place, along], `${label} ${place + 1}, ${axis}`, path[1])),
        iconButton("remove", `${t("remove")}: ${label} ${place + 1}`, () => write([...path, place], undefined)),
      );
    return [get(items, path).map(point), button([icon("add"), t("point")], () => append(path, ["", ""]), { kind: "link" })];
  }

  /** Returns an item's fields in the order of their definition, with those that its nearest form still lacks. */
  function namesOf(item) {
    if (!isMapping(item)) return [];
    const keys = Object.keys(item).filter((name) => !isBelow?.(name));
    return fact.forms.find((names) => keys.every((name) => names.includes(name))) ?? keys;
  }

  function row(item, place) {
    const label = `${fact.title} ${place + 1}`;
    const content = (name) => {
      const [path, title] = [[place, name], `${label}, ${titleOf(name)}`];
      return isPoints(name) && arePoints(item[name]) ? points(path, title) : cell(path, title, name);
    };
    const main = h(
      "tr",
      null,
      h("th.ordinal", { scope: "row" }, `${place + 1}`),
      isMapping(item) ? namesOf(item).map((name) => h("td", null, content(name))) : h("td", null, asText(item)),
      h("td.end", null, iconButton("remove", `${t("remove")}: ${label}`, () => write([place], undefined))),
    );
    return below && isMapping(item) ? [main, h("tr", null, h("td"), h("td.below", { colspan: namesOf(item).length + 1 }, below(place)))] : main;
  }

  function table({ names, rows }) {
    const heads = names.map((name) => h(isPoints(name) ? "th.points" : "th", { scope: "col" }, titleOf(name)));
    return h("table", null, h("tr", null, h("td.ordinal"), heads, h("td.end")), rows);
  }

  /** The button is named by the fields that tell its form from the others. */
  function adder(form) {
    const distinct = form.filter((name) => !fact.forms.some((other) => other !== form && other.includes(name)));
    const blank = (name) => (isPoints(name) ? Array.from({ length: LEAST_POINTS }, () => ["", ""]) : "");
    const add = () => append([], Object.fromEntries(form.map((name) => [name, blank(name)])));
    const named = fact.forms.length > 1 ? (distinct.length ? distinct : form).map(titleOf).join(", ") : t("add");
    const label = `${form}` === "id" ? t("plan.whole_floor") : named;
    return button([icon("add"), label], add, { kind: "link", "aria-label": `${fact.title}, ${t("add")}: ${label}` });
  }

  const runs = [];
  items.forEach((item, place) => {
    const names = namesOf(item);
    if (`${runs.at(-1)?.names}` !== `${names}`) runs.push({ names, rows: [] });
    runs.at(-1).rows.push(row(item, place));
  });
  return h(
    own === undefined ? "div.items.unset" : "div.items",
    { ref, role: "group", ...attributes },
    !Array.isArray(value) && value != null && value !== "none" && h("p", null, asText(value)),
    runs.map(table),
    h("div.adders", null, fact.forms.map(adder)),
  );
}
