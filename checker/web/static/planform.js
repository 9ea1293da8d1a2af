// The form of a floor's plan: a list for each of its parts, as the server describes them.

import { button, h, icon, region } from "./dom.js";
import { chooseDrawing, drawingName } from "./drawing.js";
import { listControl } from "./items.js";
import { asText, get, isMapping } from "./paths.js";
import { floorsOf, nameOf } from "./scopes.js";
import { store, write } from "./store.js";
import { known, t } from "./words.js";

/** A longer list starts folded, and is only built when it is unfolded. */
const FEW = 8;
const isBlank = (points) => Array.isArray(points) && points.flat().every((text) => text === "");
const listOf = (value) => (Array.isArray(value) ? value : []);

/** An outline is the corners of one piece, or a list of pieces. */
const OUTLINE = {
  items: (value) => (Array.isArray(value?.[0]?.[0]) ? value : value ? [value] : []).map((corners) => ({ corners })),
  value: (items) => (items.length > 1 ? items.map(({ corners }) => corners) : items[0]?.corners),
};

/** Several parts may share a list. Each item is in the first that it fits, and one that fits none in the last. */
function sharing(part) {
  const { key, fixed, optional } = part;
  const parts = known.plan_parts.filter((other) => other.key === key);
  const fits = (item) => (other) =>
    isMapping(item) &&
    Object.entries(other.fixed).every(([name, word]) => item[name] === word) &&
    (!other.marks.length || other.marks.some((name) => name in item));
  const isOwn = (item) => (parts.find(fits(item)) ?? parts.at(-1)) === part;
  const without = (item, drops) => (isMapping(item) ? Object.fromEntries(Object.entries(item).filter(([name, value]) => !drops(name, value))) : item);

  function stored(item) {
    if (!isMapping(item)) return item;
    const kept = { ...fixed, ...without(item, (name, value) => value === "" && optional.includes(name)) };
    return isBlank(kept.axis) ? { ...kept, axis: kept.axis.slice(0, 2) } : kept;
  }

  function value(items, before) {
    const own = items.map(stored);
    const all = [...listOf(before).flatMap((item) => (isOwn(item) ? own.splice(0, 1) : [item])), ...own];
    return all.length ? all : undefined;
  }
  const shown = (item) => without(item, (name, word) => fixed[name] === word);
  return { items: (all) => listOf(all).filter(isOwn).map(shown), value };
}

function partField(part, place) {
  const { items, value } = part.key === "outline" ? OUTLINE : sharing(part);
  const title = t(`plan.${part.name}`);
  const fields = part.fields.map((field) => ({ ...field, title: t(`plan.field.${field.name}`) }));
  const stated = () => floorsOf()[place][part.key];
  const onwrite = (changed, run) => write(["floors", place, part.key], value(changed ?? [], stated()), { run });
  const control = listControl(onwrite, { title, fields, forms: part.forms }, { "aria-label": title });
  const [summary, mistakes] = [h("summary"), h("div.mistakes")];
  const size = JSON.stringify(items(stated())).split("],").length + items(stated()).length;
  const startsOpen = size <= 2 * FEW && !floorsOf()[place].drawing && (part.is_usual || items(stated()).length > 0);
  const node = h("details.group", { "data-part": part.name, open: startsOpen }, summary, mistakes, control.node);
  const showMistakes = region(mistakes, (text) => text && h("p.late", null, icon("mistake"), text));
  let last = null;

  function show() {
    const own = items(stated());
    summary.textContent = own.length > 1 || (own.length && part.key !== "outline") ? `${title} (${own.length})` : title;
    if (node.open && last !== stated()) control.show(own, "", false);
    if (node.open) last = stated();
  }
  node.addEventListener("toggle", show);

  function update(problems) {
    const isOwn = ({ path }) => path[0] === "floors" && path[1] === place && path[2] === part.key;
    const holds = ({ path }) => part.key === "outline" || items([listOf(stated())[path[3]]]).length > 0;
    const numberOf = ({ path }) => items(listOf(stated()).slice(0, path[3] + 1)).length;
    const said = ({ message, path }) => (get(store.document, path) === "" ? t("fill_item") : message);
    const line = (problem) => (part.key === "outline" ? said(problem) : `${numberOf(problem)}: ${said(problem)}`);
    showMistakes([...new Set(problems.filter(isOwn).filter(holds).map(line))].join(" "));
    show();
  }
  return { node, update };
}

/** Of the floor at this place in the document. */
export function planForm(place) {
  const [source, parts] = [h("div.drawing-source"), known.plan_parts.map((part) => partField(part, place))];
  const choose = () => chooseDrawing(nameOf(floorsOf()[place].id));
  const showSource = region(source, (file, isRead) => [
    h("span", null, file ? t(isRead ? "drawing.from" : "drawing.named", { file }) : t("drawing.none")),
    button(t(file && isRead ? "drawing.again" : "drawing.choose"), choose),
  ]);

  function update(problems) {
    const floor = floorsOf()[place];
    showSource(floor.drawing != null && asText(drawingName(floor)), floor.outline != null);
    for (const part of parts) part.update(problems);
  }
  const help = h("p.muted.small", null, t("plan.help"));
  return { node: h("div.scroll.plan-form", null, source, help, parts.map(({ node }) => node)), update };
}
