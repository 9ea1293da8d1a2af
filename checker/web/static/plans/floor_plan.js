// A floor's plan: its slab, walls and perimeters, and each position coloured by its utilisation and shaped by its verdict.

import { t } from "../base/words.js";
import { h } from "../ui/elements.js";
import { boundsOf, pathOf, Viewport } from "../ui/viewport.js";

const LABEL_ROOM = 64;
const LINE = 13;
const CAPTIONED = ["region", "other_region", "beam", "balcony"];
const BANDS = [0.6, 0.8, 0.9, 1];
const SHAPES = {
  pass: "M-1 0a1 1 0 1 0 2 0a1 1 0 1 0-2 0",
  fail: "M-1-1h2v2h-2zM-.5-.5l1 1m0-1l-1 1",
  open: "M0-1.3L1.3 0L0 1.3L-1.3 0z",
  other: "M-.6-.6h1.2v1.2h-1.2z",
};
/** Where storeys lie over each other, the worst is drawn last. */
const DRAWING_ORDER = ["pending", "unchecked", "pass", "mistake", "open", "fail"];

const bandOf = (utilisation) => (utilisation == null ? "none" : BANDS.filter((limit) => utilisation > limit).length);

function mark(status, band, x, y, size, more, title) {
  const attributes = { d: SHAPES[status] ?? SHAPES.other, transform: `translate(${x} ${y}) scale(${size})`, ...more };
  return h("path", { class: `mark is-${status} band-${band}`, ...attributes }, title && h("title", null, title));
}

const titleOf = (row, count) => `${row.name ?? row.id}${count > 1 ? ` +${count - 1}` : ""}: ${t(`status.${row.status}`)} ${row.shown ?? ""}`;
/** The many parts that need no attention have small marks and no labels. */
const isQuiet = ({ part, status }) => Boolean(part) && status !== "fail" && status !== "open";

const PARTS = ["wall", "masonry", "beam", "region", "other_region", "balcony", "duct", "bars", "above", "opening", "unmodelled", "perimeter"];

function legend(parts) {
  const key = (status, band, text) =>
    h("span", null, h("svg", { viewBox: "-9 -9 18 18", "aria-hidden": "true" }, mark(status, band, 0, 0, 6)), text);
  const bands = [...BANDS.map((limit) => `≤ ${limit.toFixed(1)}`), `> ${BANDS.at(-1).toFixed(1)}`];
  return h(
    "div.legend",
    null,
    parts,
    h(
      "div",
      null,
      ["pass", "open", "fail"].map((status) => key(status, "none", t(`status.${status}`))),
    ),
    h(
      "div",
      null,
      t("terminal.utilisation"),
      bands.map((text, band) => h("span", null, h(`i.band-${band}`), text)),
    ),
  );
}

function outlineOf({ kind, points, centre, radius }, origin) {
  if (kind !== "circle") return pathOf(points, origin) + (kind === "polygon" ? "z" : "");
  const arc = (side) => `a${radius} ${radius} 0 1 0 ${2 * side * radius} 0`;
  return pathOf([[centre[0] - radius, centre[1]]], origin) + arc(1) + arc(-1);
}

/** Returns the paths of a plan's elements, with their holes cut out. A deeper region is darker. */
export function planElements(elements, origin, more = "") {
  const paths = [];
  const depths = [...new Set(elements.flatMap(({ layer, h: depth }) => (layer === "region" && depth) || []))].sort((a, b) => a - b);
  const toneOf = (part) => (depths.length > 1 && part.h ? `tone-${Math.round((3 * depths.indexOf(part.h)) / (depths.length - 1))}` : "");
  for (const part of elements) {
    if (part.layer.endsWith("_inside")) paths.at(-1).d += outlineOf(part, origin);
    else paths.push({ class: `part-${part.layer} ${part.layer === "region" ? toneOf(part) : more}`, d: outlineOf(part, origin), part });
  }
  const title = ({ layer, stated }) => layer === "bars" && h("title", null, Object.entries(stated).map((pair) => pair.join(" ")).join(", "));
  return paths.map(({ part, ...attributes }) => h("path", attributes, title(part)));
}

/**
 * Returns the names and depths of regions, beams and balconies, each in its north-western corner. A small or narrow
 * one has its depth at its right, where the mark and the labels of its support leave room.
 */
export function captions(elements, { at, width, height }) {
  return elements.flatMap(({ layer, id, label, points }) => {
    if (!CAPTIONED.includes(layer)) return [];
    const corners = points.map(at);
    const { middle, size } = boundsOf(corners, 0);
    const isSeen = [width, height].every((side, axis) => Math.abs(middle[axis] - side / 2) < (side + size[axis]) / 2);
    if (!isSeen || Math.max(...size) < LINE) return [];
    const [full, short] = [[layer !== "beam" && id, label].filter(Boolean).join(" "), label?.replace("h=", "") ?? id];
    const text = [full, short].find((one) => one && 5.5 * one.length < size[0]);
    if (!text || size[0] < LABEL_ROOM) return short ? h("text.caption", { x: middle[0] + size[0] / 2 + 2, y: middle[1] + 4 }, short) : [];
    const [x, y] = corners.reduce((best, other) => (other[0] + other[1] < best[0] + best[1] ? other : best));
    return h("text.caption", { x: x + 5, y: y + LINE }, text);
  });
}

/** Returns the slab, and round each position its support. A perimeter is drawn only beside a current verdict. */
function planParts(plan, origin, items) {
  function ofItem({ id, key, row }) {
    if (row.part && Object.hasOwn(plan.bays, row.part)) {
      const d = plan.bays[row.part].rings.map((ring) => `${pathOf(ring, origin)}z`).join("");
      return h("path", { class: `part-bay is-${row.status}`, d, "data-pick": key }, h("title", null, titleOf(row, 1)));
    }
    const parts = Object.hasOwn(plan.positions, id) ? plan.positions[id] : [];
    return planElements(parts.filter(({ layer }) => layer === "support" || layer === "foot" || row.remarks), origin, `is-${row.status}`);
  }
  return [planElements(plan.elements, origin), items.toSorted((a, b) => !a.row.part - !b.row.part).map(ofItem)];
}

/** Returns the spots on the screen, each with the worst of the positions that lie on it. */
function spotsOf(items, { at, width, height }) {
  const spots = new Map();
  for (const item of items) {
    const [x, y] = at(item.row.at).map(Math.round);
    const count = (spots.get(`${x} ${y}`)?.count ?? 0) + 1;
    if (x > -20 && x < width + 20 && y > -20 && y < height + 20) spots.set(`${x} ${y}`, { item, x, y, count });
  }
  return [...spots.values()];
}

/** The worst positions are labelled first. A label stands round its mark, or else above or below, or is left out. */
function labels(spots, size, width) {
  const taken = [];
  const isFree = (box) =>
    !taken.some((other) => Math.abs(other.x - box.x) < other.half + box.half && Math.abs(other.y - box.y) < LINE);
  return spots.toReversed().flatMap(({ item: { row }, x, y, count }) => {
    if (isQuiet(row)) return [];
    const id = row.name ?? row.id;
    const texts = [count > 1 ? `${id} +${count - 1}` : id, row.shown ?? ""];
    const [above, below] = [y - size - 7, y + size + 16];
    const box = (text, level) => {
      const half = 3.8 * text.length;
      return { text, half, x: Math.max(half, Math.min(width - half, x)), y: level };
    };
    const ways = [[above, below], [above - LINE, above], [below, below + LINE]];
    const found = ways.map((levels) => texts.map((text, line) => box(text, levels[line]))).find((way) => way.every(isFree));
    taken.push(...(found ?? []));
    return (found ?? []).map(({ text, x, y }, line) => h("text", { x, y, class: line ? "" : "id" }, text));
  });
}

/** The table beside it says the same, and is the way for the keyboard. `items` are those of `everyPosition`. */
export function FloorPlan({ name, plan, items, onopen, heading }) {
  const rank = ({ row }) => DRAWING_ORDER.indexOf(row.status);
  const order = (a, b) => rank(a) - rank(b) || (a.row.utilisation ?? 0) - (b.row.utilisation ?? 0);
  // Neighbouring bays may be at their worst on the line between them.
  const centred = (item) => (plan?.bays[item.row.part] ? { ...item, row: { ...item.row, at: plan.bays[item.row.part].at } } : item);
  const placed = items.filter(({ floor }) => floor === name).map(centred).filter(({ row }) => row.at).sort(order);

  function overlay(screen) {
    const spots = spotsOf(placed.filter(({ row }) => !(isQuiet(row) && plan?.bays[row.part])), screen);
    const room = Math.sqrt((screen.width * screen.height) / Math.max(1, spots.filter(({ item }) => !isQuiet(item.row)).length));
    const size = Math.max(2.5, Math.min(plan ? 5.5 : 10, room / 5));
    const shapes = spots.map(({ item: { key, row }, x, y, count }) =>
      mark(row.status, bandOf(row.utilisation), x, y, isQuiet(row) ? 0.65 * size : size, { "data-pick": key }, titleOf(row, count)),
    );
    return [captions(elements, screen), shapes, room >= LABEL_ROOM && labels(spots, size + (plan ? 2 : 0), screen.width)];
  }

  const elements = plan?.elements ?? [];
  const slab = elements.filter(({ layer }) => layer === "slab" || layer === "balcony").flatMap(({ points }) => points);
  const bounds = boundsOf([...slab, ...placed.map(({ row }) => row.at)], 1000);
  const present = PARTS.filter((part) => part === "perimeter" || elements.some(({ layer }) => layer === part));
  const keys = present.map((part) => h("span", null, h(`i.part-${part}`), t(`plan.key.${part}`)));
  const [label, onpick] = [t("floor_plan"), (picked) => onopen(placed.find(({ key }) => key === picked))];
  return h(
    "section.floor",
    { "aria-label": label },
    h(Viewport, { key: name, label, heading, bounds, overlay, onpick }, plan && planParts(plan, bounds.middle, placed)),
    legend(plan && h("div", null, keys)),
  );
}
