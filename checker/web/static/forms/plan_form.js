// The form of a floor's plan: a list for each of its parts, as the server describes them. On a floor with a drawing
// these lists hold what the checker adds to it.

import { isMapping, listOf } from "../base/paths.js";
import { known, t } from "../base/words.js";
import { floorEntry, withFloorValue } from "../project/entries.js";
import { change, store } from "../project/store.js";
import { h, useState } from "../ui/elements.js";
import { ListControl } from "../ui/items.js";
import { mistakes } from "./field.js";

/** A longer list starts folded, and is only built when it is unfolded. */
const FEW = 8;
const isBlank = (points) => Array.isArray(points) && points.flat().every((text) => text === "");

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

function Part({ part, floor, problems }) {
  const { items, value } = part.key === "outline" ? OUTLINE : sharing(part);
  const stated = floorEntry(floor.id)?.[part.key];
  const [own, title] = [items(stated), t(`plan.${part.name}`)];
  const isSmall = () => JSON.stringify(own).split("],").length + own.length <= 2 * FEW;
  const [isOpen, setOpen] = useState(() => isSmall() && ((part.is_usual && !floor.drawing) || own.length > 0));
  const fields = part.fields.map((field) => ({ ...field, title: t(`plan.field.${field.name}`) }));
  const onwrite = (changed, run) =>
    change({ document: withFloorValue(store.document, floor.id, [part.key], value(changed ?? [], stated)) }, { run });
  const isOwn = ({ floor: name, path }) =>
    name === floor.id && path?.[2] === part.key && (part.key === "outline" || items([listOf(stated)[path[3]]]).length > 0);
  const line = ({ message, path }) =>
    part.key === "outline" ? message : `${items(listOf(stated).slice(0, path[3] + 1)).length}: ${message}`;
  return h(
    "details.group",
    { "data-part": part.name, open: isOpen, ontoggle: ({ target }) => setOpen(target.open) },
    h("summary", null, own.length > 1 || (own.length && part.key !== "outline") ? `${title} (${own.length})` : title),
    mistakes(problems.filter(isOwn).map(line)),
    isOpen && h(ListControl, { own, onwrite, fact: { title, fields, forms: part.forms }, attributes: { "aria-label": title } }),
  );
}

/** `floor` is one of the outline's. */
export const planParts = (floor, problems) =>
  known.plan_parts.map((part) => h(Part, { key: part.name, part, floor, problems }));
