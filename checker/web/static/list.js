// The screen of all positions: a table to sort and filter, and the floor plan.

import { addPosition } from "./actions.js";
import { button, fill, h, icon, iconButton, region, svg } from "./dom.js";
import { floorPlan } from "./floor.js";
import { asText } from "./paths.js";
import { matcher } from "./picker.js";
import { problemList } from "./problems.js";
import { analysisProgress } from "./analysis.js";
import { implied, plans, rowOf, shared, STATUSES } from "./results.js";
import { floorNames, floorOf, floorPlace, floorsOf, hasPlan, keyOf } from "./scopes.js";
import { go, notify, store } from "./store.js";
import { badge, known, REMARK, rich, t } from "./words.js";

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

/** They last as long as the project is open. */
function chosen() {
  if (settings.project !== store.keeper.key) {
    settings = {
      project: store.keeper.key,
      search: "",
      status: null,
      floor: null,
      drawn: null,
      column: null,
      reversed: false,
      page: 0,
      scrolled: 0,
    };
  }
  return settings;
}

/** Every position as {place, floor, id, row}. Those that only a plan brings have no place. */
export function everyPosition() {
  const listed = store.project.document.positions.map((position, place) => ({
    place,
    floor: floorOf(position),
    id: asText(position.id),
    row: rowOf(position),
  }));
  const [all, names] = [[...listed, ...implied()], floorNames()];
  return names.length > 1 ? all.sort((a, b) => names.indexOf(a.floor) - names.indexOf(b.floor)) : all;
}

function listed() {
  const { search, status, floor, column, reversed } = chosen();
  const matches = matcher(search);
  const all = everyPosition().filter((item) => floor === null || item.floor === floor);
  const textOf = ({ floor, id, row }) => [floor, id, row.case, row.title, row.clause].join(" ");
  const found = all.filter((item) => (!status || item.row.status === status) && (!search || matches(textOf(item))));
  if (column) found.sort(reversed ? (a, b) => COLUMNS[column](b, a) : COLUMNS[column]);
  return { all, found };
}

/** Opens an item of `everyPosition`, which may have been edited since. */
export function open({ place, floor, id }) {
  const { positions } = store.project.document;
  const position = place ?? positions.findIndex((other) => floorOf(other) === floor && other.id === id);
  go({ screen: "position", ...(position < 0 ? { position: positions.length, guest: { id, floor } } : { position }) });
}

/** What opens the position before or after the one that is shown, as the table last had them, if there is one. */
export function following(step) {
  const { position } = store.place;
  const [own, { positions }] = [store.document.positions[position], store.project.document];
  const isShown = ({ place, floor, id }) =>
    place == null ? floor === floorOf(own) && id === own.id : place === position;
  const order = [chosen().order ?? [], everyPosition()].find((items) => items.some(isShown));
  const other = order?.[order.findIndex(isShown) + step];
  return other && (other.place ?? -1) < positions.length ? () => open(other) : undefined;
}

function choose(changes) {
  Object.assign(settings, { page: 0 }, changes);
  notify();
}

function gauge({ utilisation, shown }) {
  if (utilisation == null) return null;
  const bar = svg("rect", {
    class: utilisation > 1 ? "over" : "under",
    y: 2,
    height: 6,
    width: Math.min(60, 40 * utilisation),
  });
  const drawing = svg("svg", { viewBox: "0 0 60 10", "aria-hidden": "true" }, bar, svg("path", { d: "M40 0v10" }));
  return h("span.gauge", null, shown, drawing);
}

function line(item, columns) {
  const { place, floor, id, row } = item;
  const href = place == null ? "#list" : `#position/${place + 1}`;
  const link = h("a", { href, "data-key": `position ${place ?? keyOf(floor, id)}` }, id || "–");
  const remark = asText(store.document.positions[place]?.[REMARK] ?? "");
  function onclick(event) {
    if (event.target === link && place != null) return;
    event.preventDefault();
    open(item);
  }
  return h(
    "tr",
    { onclick },
    columns.includes("floor") && h("td.floor-name", null, floor),
    h("th", { scope: "row" }, link),
    h("td", null, badge(row.status), row.waived > 0 && h("span.tag", null, t("with_waiver"))),
    h("td", null, gauge(row)),
    columns.includes("case") && h("td", null, row.case),
    h(
      "td",
      null,
      rich(row.title ?? ""),
      " ",
      h("span.clause", null, row.clause),
      remark && h("div.muted", null, `${known.facts.get(REMARK).title}${t("colon")}${remark}`),
    ),
  );
}

function heading(column) {
  const isSorted = settings.column === column;
  const descending = settings.reversed !== (column === "utilisation");
  const next = isSorted && settings.reversed ? { column: null, reversed: false } : { column, reversed: isSorted };
  const sort = isSorted && (descending ? "descending" : "ascending");
  return h(
    "th",
    { scope: "col", "aria-sort": sort },
    button(t(column === "floor" ? column : `terminal.${column}`), () => choose(next), { "data-key": column }),
  );
}

function floorChooser(names, chosenName, onchoose, all) {
  const values = all ? [null, ...names] : names;
  const option = (name) => h("option", { selected: name === chosenName }, name ?? all);
  const onchange = (event) => onchoose(values[event.target.selectedIndex]);
  const label = t(all ? "floor" : "floor_plan");
  return names.length > 1 && h("select", { onchange, "aria-label": label, "data-key": label }, values.map(option));
}

function filters(all) {
  const counts = Object.fromEntries(STATUSES.map((status) => [status, 0]));
  for (const { row } of all) counts[row.status]++;
  const filter = (status, label, count) =>
    button([label, h("b", null, `${count}`)], () => choose({ status }), {
      kind: "tab",
      "aria-pressed": `${settings.status === status}`,
      "data-key": `${status}`,
    });
  const sign = (status) => [h(`span.sign.${status}`, null, icon(status)), t(`status.${status}`)];
  const present = STATUSES.filter((status) => counts[status] || settings.status === status);
  return [filter(null, t("all"), all.length), present.map((status) => filter(status, sign(status), counts[status]))];
}

function moveByArrows(event) {
  const row = event.target.closest("tbody tr");
  const other = { ArrowDown: row?.nextElementSibling, ArrowUp: row?.previousElementSibling }[event.key];
  if (!other) return;
  event.preventDefault();
  other.querySelector("a").focus();
}

export function listScreen() {
  const oninput = () => choose({ search: search.value });
  const search = h("input", {
    type: "search",
    value: chosen().search,
    placeholder: t("search"),
    "aria-label": t("search"),
    oninput,
  });
  const [tabs, table, pager, notes] = [
    h("span.tabs"),
    h("table.positions", { onkeydown: moveByArrows }),
    h("div.pager"),
    h("div"),
  ];
  const scroll = h("div.scroll", { onscroll: () => (settings.scrolled = scroll.scrollTop) }, notes, table);
  const [floorFilter, planChoice, progress] = [h("span"), h("span"), analysisProgress()];
  const floor = floorPlan(open, h("h2", null, t("floor_plan")), planChoice);
  const add = button([icon("add"), t("add_position")], () => addPosition(settings.floor ?? undefined));
  const showFilter = region(floorFilter, (names, name) =>
    floorChooser(
      JSON.parse(names),
      name,
      (floor) => choose({ floor, drawn: floor ?? settings.drawn }),
      t("all_floors"),
    ),
  );
  const showChoice = region(planChoice, (names, name) =>
    floorChooser(JSON.parse(names), name, (drawn) => choose({ drawn, page: settings.page })),
  );
  const node = h(
    "main.list",
    null,
    h("div.bar", null, h("h1", { tabindex: -1 }, t("positions")), floorFilter, tabs, progress.node, search, add),
    h("div.panes", null, h("section", { "aria-label": t("positions") }, scroll, pager), floor.node),
  );
  const showNotes = region(notes, (problems, notices, planless) => [
    problemList(problems),
    planless && h("p.notices", null, t("floors.planless", { names: planless })),
    notices.length > 0 &&
      h(
        "details.notices",
        { open: true },
        h("summary", null, t("terminal.notices")),
        notices.map((text) => h("p", null, text)),
      ),
  ]);
  let scrolled = settings.scrolled;

  function update() {
    const names = floorNames();
    if (!names.includes(chosen().floor)) settings.floor = null;
    const { all, found } = listed();
    const pages = Math.max(1, Math.ceil(found.length / PAGE));
    const page = Math.min(settings.page, pages - 1);
    const visible = found.slice(page * PAGE, (page + 1) * PAGE);
    const needless = {
      case: !all.some(({ row }) => row.case),
      floor: all.every(({ floor }) => floor === all[0].floor),
    };
    const columns = Object.keys(COLUMNS).filter((column) => !needless[column]);
    const nothing = !found.length && h("caption.empty", null, t(all.length ? "no_match" : "no_positions"));
    settings.order = found;
    fill(tabs, filters(all));
    fill(
      table,
      nothing,
      h("thead", null, h("tr", null, columns.map(heading))),
      h(
        "tbody",
        null,
        visible.map((item) => line(item, columns)),
      ),
    );
    const turn = (name, to) =>
      iconButton(name, t(`${name}_page`), () => (choose({ page: to }), scroll.scrollTo(0, 0)), {
        disabled: to < 0 || to >= pages,
        "data-key": name,
      });
    const range = t("page_of", { first: page * PAGE + 1, last: page * PAGE + visible.length, count: found.length });
    fill(pager, pages > 1 && [turn("previous", page - 1), range, turn("next", page + 1)]);
    // Beside floors with plans, a name without one may be a slip.
    const planless = floorsOf().some(hasPlan) ? names.filter((name) => !hasPlan(floorsOf()[floorPlace(name)])) : [];
    showNotes(shared().problems, store.project.notices, planless.join(", "));
    const placed = new Set([...plans().keys(), ...all.filter(({ row }) => row.at).map((item) => item.floor)]);
    const drawable = [...names, ""].filter((name) => placed.has(name) && [null, name].includes(settings.floor));
    const drawn = drawable.includes(settings.drawn) ? settings.drawn : drawable[0];
    showFilter(JSON.stringify(names), settings.floor);
    showChoice(JSON.stringify(drawable), drawn);
    progress.update();
    floor.node.hidden = drawn === undefined;
    floor.update(drawn, found);
    if (scrolled) scroll.scrollTop = scrolled;
    scrolled = 0;
  }
  return { node, update, title: () => t("positions") };
}
