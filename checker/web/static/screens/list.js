// The screen of all positions: a table to sort and filter, and the floor plan.

import { notify } from "../base/changes.js";
import { listOf } from "../base/paths.js";
import { REMARK, t, titleOf } from "../base/words.js";
import { problemList } from "../forms/problems.js";
import { analysisProgress } from "../plans/analysis.js";
import { FloorPlan } from "../plans/floor_plan.js";
import { stack } from "../plans/storeys.js";
import { addPosition } from "../project/actions.js";
import { entryOf, keyOf } from "../project/entries.js";
import { floorNames, results, STATUSES } from "../project/results.js";
import { addressOf, go, store } from "../project/store.js";
import { button, h, icon, iconButton, select, tab, useLayoutEffect, useRef } from "../ui/elements.js";
import { matcher } from "../ui/picker.js";
import { badge, rich } from "../ui/text.js";
import { showCodes } from "./codes.js";
import { WhatMatters } from "./objections.js";

const PAGE = 100;
const natural = new Intl.Collator(undefined, { numeric: true }).compare;
const byUtilisation = (a, b) => (b.row.utilisation ?? -1) - (a.row.utilisation ?? -1);
const COLUMNS = {
  floor: (a, b) => natural(a.floor, b.floor),
  position: (a, b) => natural(a.id, b.id),
  verdict: (a, b) => STATUSES.indexOf(a.row.status) - STATUSES.indexOf(b.row.status) || byUtilisation(a, b),
  utilisation: byUtilisation,
  case: (a, b) => natural(a.row.case ?? "", b.row.case ?? ""),
  clause: (a, b) => natural(a.row.title ?? "", b.row.title ?? ""),
};

let settings = {};

/** Returns the filters and the order, which last as long as the project is open. */
function chosen() {
  if (settings.project !== store.keeper.key) settings = { project: store.keeper.key, search: "", page: 0, scrolled: 0 };
  return settings;
}

function choose(changes) {
  Object.assign(settings, { page: 0 }, changes);
  notify();
}

const placeOf = ({ reference }) => ({ screen: "position", ...reference });
export const open = (item) => go(placeOf(item));

/** Returns the position before or after the one that is shown, as the table last had them, if there is one. */
export function neighbour(step) {
  const shown = keyOf(store.place);
  const order = [chosen().order ?? [], results.items].find((items) => items.some(({ key }) => key === shown));
  return order?.[order.findIndex(({ key }) => key === shown) + step];
}

function gauge({ utilisation, shown }) {
  if (utilisation == null) return null;
  const bar = h(utilisation > 1 ? "rect.over" : "rect.under", { y: 2, height: 6, width: Math.min(60, 40 * utilisation) });
  return h("span.gauge", null, shown, h("svg", { viewBox: "0 0 60 10", "aria-hidden": true }, bar, h("path", { d: "M40 0v10" })));
}

function line(item, columns, key) {
  const { floor, id, row, reference } = item;
  const isTried = listOf(store.document.trial).length > 0 && entryOf(reference, "trial");
  return h(
    "tr",
    { key, onclick: ({ target }) => target.matches("a") || open(item) },
    columns.includes("floor") && h("td.floor-name", null, floor),
    h("th", { scope: "row" }, h("a", { href: addressOf(placeOf(item)) }, row.name || id || "–")),
    h(
      "td",
      null,
      badge(row.status),
      row.waived > 0 && h("span.tag", null, t("with_waiver")),
      isTried && h("span.tag.tried", null, t("trial.title")),
    ),
    h("td", null, gauge(row)),
    columns.includes("case") && h("td", null, row.case),
    h(
      "td",
      null,
      row.status === "excluded" ? row.title : rich(row.title ?? ""),
      " ",
      h("span.clause", null, row.clause),
      row.remark && h("div.muted", null, `${titleOf(REMARK)}${t("colon")}${row.remark}`),
    ),
  );
}

function heading(column) {
  const isSorted = settings.column === column;
  const descending = Boolean(settings.reversed) !== (column === "utilisation");
  const next = isSorted && settings.reversed ? { column: null, reversed: false } : { column, reversed: isSorted };
  const attributes = { key: column, scope: "col", "aria-sort": isSorted ? (descending ? "descending" : "ascending") : undefined };
  return h("th", attributes, button(t(column === "floor" ? column : `terminal.${column}`), () => choose(next)));
}

function filters(all) {
  const counts = Map.groupBy(all, ({ row }) => row.status);
  const filter = (status, label, count = 0) =>
    tab([label, h("b", null, `${count}`)], settings.status === status, () => choose({ status }), { key: `${status}`, "data-key": status });
  const label = (status) => [h(`span.sign.${status}`, null, icon(status)), t(`status.${status}`)];
  const present = STATUSES.filter((status) => counts.has(status) || settings.status === status);
  return [filter(undefined, t("all"), all.length), present.map((status) => filter(status, label(status), counts.get(status)?.length))];
}

function moveByArrows(event) {
  const row = event.target.closest("tbody tr");
  const other = { ArrowDown: row?.nextElementSibling, ArrowUp: row?.previousElementSibling }[event.key];
  if (!other) return;
  event.preventDefault();
  other.querySelector("a").focus();
}

function table(all, visible) {
  const needless = { case: !all.some(({ row }) => row.case), floor: all.every(({ floor }) => floor === all[0].floor) };
  const columns = Object.keys(COLUMNS).filter((column) => !needless[column]);
  // Two positions may have one name by mistake.
  const keyAt = (item, place) => (visible.findIndex(({ key }) => key === item.key) === place ? item.key : place);
  const nothing = all.length ? "no_match" : results.status === "pending" ? "status.pending" : "no_positions";
  return h(
    "table.positions",
    { onkeydown: moveByArrows },
    !visible.length && h("caption.empty", null, t(nothing)),
    h("thead", null, h("tr", null, columns.map(heading))),
    h("tbody", null, visible.map((item, place) => line(item, columns, keyAt(item, place)))),
  );
}

/** More notes start folded, or they would push the list off the screen. */
const FEW_NOTES = 8;

function notices() {
  const { floors, notices: lines } = results.outline;
  // Beside floors with plans, a name without one may be a slip.
  const planless = floors.some(({ has_plan }) => has_plan) ? floors.filter(({ has_plan }) => !has_plan) : [];
  const barless = [...results.plans.values()].filter(({ lacks_bars }) => lacks_bars).map(({ id }) => id);
  return [
    barless.length > 0 && h("p.notices", null, t("floors.barless", { names: barless.join(", ") })),
    planless.length > 0 && h("p.notices", null, t("floors.planless", { names: planless.map(({ id }) => id).join(", ") })),
    lines.length > 0 &&
      h("details.notices", { open: lines.length <= FEW_NOTES }, h("summary", null, t("terminal.notices")), lines.map((text) => h("p", null, text))),
  ];
}

function planOf(all, found) {
  const placed = new Set([...results.plans.keys(), ...all.filter(({ row }) => row.at).map(({ floor }) => floor)]);
  const drawable = [...floorNames(), ""].filter((name) => placed.has(name) && [undefined, name].includes(settings.floor));
  const name = drawable.includes(settings.drawn) ? settings.drawn : drawable[0];
  const draw = (drawn) => choose({ drawn, page: settings.page });
  const heading = [
    h("h2", null, t("floor_plan")),
    drawable.length > 1 && select(drawable.map((own) => [own, own]), name, draw, { "aria-label": t("floor_plan") }),
  ];
  return name !== undefined && h(FloorPlan, { name, plan: results.plans.get(name), items: found, onopen: open, heading });
}

export function ListScreen() {
  const [scroll, names] = [useRef(), floorNames()];
  if (!names.includes(chosen().floor)) settings.floor = undefined;
  useLayoutEffect(() => void scroll.current.scrollTo(0, settings.scrolled), []);
  const { search, status, floor, column, reversed } = settings;
  const hasParts = results.items.some(({ row }) => row.part);
  const isOfKind = ({ row }) => !hasParts || settings.parts === undefined || Boolean(row.part) === settings.parts;
  const [all, matches] = [results.items.filter((item) => (floor === undefined || item.floor === floor) && isOfKind(item)), matcher(search)];
  const textOf = ({ floor, id, row }) => [floor, row.name ?? id, row.case, row.title, row.clause].join(" ");
  const found = all.filter((item) => (!status || item.row.status === status) && (!search || matches(textOf(item))));
  if (column) found.sort(reversed ? (a, b) => COLUMNS[column](b, a) : COLUMNS[column]);
  settings.order = found;
  const pages = Math.max(1, Math.ceil(found.length / PAGE));
  const page = Math.min(settings.page, pages - 1);
  const visible = found.slice(page * PAGE, (page + 1) * PAGE);

  function turn(name, to) {
    const onclick = () => {
      choose({ page: to });
      scroll.current.scrollTo(0, 0);
    };
    return iconButton(name, t(`${name}_page`), onclick, { disabled: to < 0 || to >= pages });
  }
  const range = t("page_of", { first: page * PAGE + 1, last: page * PAGE + visible.length, count: found.length });
  const floors = [[undefined, t("all_floors")], ...names.map((name) => [name, name])];
  const kinds = [[undefined, t("kinds.all")], [false, t("positions")], [true, t("kinds.parts")]];
  const oninput = ({ target }) => choose({ search: target.value });
  const onscroll = ({ target }) => Object.assign(settings, { scrolled: target.scrollTop });
  return h(
    "main.list",
    null,
    h(
      "div.bar",
      null,
      h("h1", { tabindex: -1 }, t("positions")),
      names.length > 1 && select(floors, floor, (name) => choose({ floor: name, drawn: name ?? settings.drawn }), { "aria-label": t("floor") }),
      hasParts && select(kinds, settings.parts, (parts) => choose({ parts }), { "aria-label": t("kinds.all") }),
      h("span.tabs", null, filters(all)),
      analysisProgress(),
      h("input", { type: "search", value: search, placeholder: t("search"), "aria-label": t("search"), oninput }),
      button(t("codes"), showCodes, { "data-key": "codes" }),
      button([icon("add"), t("add_position")], () => addPosition(floor)),
    ),
    h(
      "div.panes",
      null,
      stack(floor, (name) => choose({ floor: name === floor ? undefined : name, drawn: name })),
      h(
        "section",
        { "aria-label": t("positions") },
        ["fail", "open"].some((one) => all.some(({ row }) => row.status === one)) && h(WhatMatters),
        h("div.scroll", { ref: scroll, onscroll }, problemList(results.problems), notices(), table(all, visible)),
        pages > 1 && h("div.pager", null, turn("previous", page - 1), range, turn("next", page + 1)),
      ),
      planOf(all, found),
    ),
  );
}
