// The form of a floor's plan: a list for each of its parts, as the server describes them. On a floor with a drawing
// these lists hold what the checker adds to it.

import { isMapping, listOf, nameOf, put } from "../base/paths.js";
import { known, t } from "../base/words.js";
import { floorEntry, withFloorValue } from "../project/entries.js";
import { change, store } from "../project/store.js";
import { h, useState } from "../ui/elements.js";
import { ListControl } from "../ui/items.js";
import { mistakes } from "./field.js";
import { fieldOf, ItemFacts } from "./item_facts.js";

/** A longer list starts folded, and is only built when it is unfolded. */
const FEW = 8;
const isBlank = (points) => Array.isArray(points) && points.flat().every((text) => text === "");

const GEOMETRY = ["corners", "axis", "x", "y", "size_x", "size_y"];
/** Tells whether an item only adds facts to the drawn one of this id. */
const isAmendment = (item, id) => isMapping(item) && nameOf(item.id) === id && !GEOMETRY.some((name) => name in item);

/** An outline is the corners of one piece, or a list of pieces. */
const OUTLINE = {
  items: (value) => (Array.isArray(value?.[0]?.[0]) ? value : value ? [value] : []).map((corners) => ({ corners })),
  value: (items) => (items.length > 1 ? items.map(({ corners }) => corners) : items[0]?.corners),
};

/** Several parts may share a list. Each item is in the first that it fits, and one that fits none in the last. */
function sharing(part, drawn) {
  const { key, fixed, optional } = part;
  const parts = known.plan_parts.filter((other) => other.key === key);
  const fits = (item) => (other) =>
    isMapping(item) &&
    Object.entries(other.fixed).every(([name, word]) => item[name] === word) &&
    (!other.marks.length || other.marks.some((name) => name in item));
  const isOwn = (item) => (parts.find(fits(item)) ?? parts.at(-1)) === part && !item?.drawn_in && !drawn.some(({ id }) => isAmendment(item, id));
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

/** Returns the review's list with what it adds to the drawn item of this id. An entry that adds nothing goes. */
function amended(list, id, name, value) {
  const place = list.findIndex((item) => isAmendment(item, id));
  const entry = put(list[place] ?? { id }, [name], value);
  const all = put(list, [place < 0 ? list.length : place], Object.keys(entry).length > 1 ? entry : undefined);
  return all.length ? all : undefined;
}

function Part({ part, floor, problems }) {
  const drawn = floor.drawn[part.key] ?? [];
  const { items, value } = part.key === "outline" ? OUTLINE : sharing(part, drawn);
  const stated = floorEntry(floor.id)?.[part.key];
  const [own, title] = [items(stated), t(`plan.${part.name}`)];
  const count = own.length + drawn.length;
  const isSmall = () => JSON.stringify(own).split("],").length + count <= 2 * FEW;
  const [isOpen, setOpen] = useState(() => isSmall() && ((part.is_usual && !floor.drawing) || (part.facts ? count : own.length) > 0));
  const fields = part.fields.filter(({ name }) => !part.more.includes(name)).map(({ name }) => fieldOf(part, name));
  const save = (list, run) => change({ document: withFloorValue(store.document, floor.id, [part.key], list) }, { run });
  const onwrite = (changed, run) => save(value(changed ?? [], stated), run);
  const here = problems.filter(({ floor: name, path }) => name === floor.id && path?.[2] === part.key);
  const itemOf = ({ path }) => listOf(stated)[path[3]];
  const placeOf = (problem) => (items([itemOf(problem)]).length ? items(listOf(stated).slice(0, problem.path[3] + 1)).length - 1 : -1);

  function line(problem) {
    const { message, path } = problem;
    if (part.key === "outline") return message;
    const name = placeOf(problem) < 0 ? drawn.find(({ id }) => isAmendment(itemOf(problem), id))?.id : placeOf(problem) + 1;
    return name ? `${[name, path[4] && fieldOf(part, path[4]).title].filter(Boolean).join(", ")}${t("colon")}${message}` : [];
  }

  const isBelow = (name) => part.more.includes(name) || (part.facts && !fields.some((field) => field.name === name && name !== "note"));
  const below = (place) =>
    h(ItemFacts, {
      part,
      label: `${title} ${place + 1}`,
      own: Object.fromEntries(Object.entries(own[place]).filter(([name]) => isBelow(name))),
      problems: here.filter((problem) => placeOf(problem) === place),
      onwrite: (name, text, run) => onwrite(put(own, [place, name], text), run),
    });

  function ofDrawing({ id, ...behind }) {
    const { id: _, ...added } = listOf(stated).find((item) => isAmendment(item, id)) ?? {};
    const write = (name, text, run) => save(amended(listOf(stated), id, name, text), run);
    const wrong = here.filter((problem) => isAmendment(itemOf(problem), id));
    return h(ItemFacts, { key: id, part, id, label: id, own: added, behind, problems: wrong, onwrite: write });
  }

  const list = { own, onwrite, fact: { title, fields, forms: part.forms }, attributes: { "aria-label": title } };
  return h(
    "details.group",
    { "data-part": part.name, open: isOpen, ontoggle: ({ target }) => setOpen(target.open) },
    h("summary", null, count > 1 || (count && part.key !== "outline") ? `${title} (${count})` : title),
    mistakes(here.flatMap(line)),
    isOpen && part.facts && h("h4", null, t(`plan.${part.name}_help`)),
    isOpen && drawn.map(ofDrawing),
    isOpen && h(ListControl, part.more.length ? { ...list, below, isBelow } : list),
  );
}

/** `floor` is one of the outline's. */
export const planParts = (floor, problems) =>
  known.plan_parts.map((part) => h(Part, { key: part.name, part, floor, problems }));
