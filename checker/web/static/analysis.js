// A floor's plate analysis: its progress, the designer's forces beside ours, and its figures.

import { button, h, iconButton, markup, region } from "./dom.js";
import { analysing, sheetOf, withheld } from "./results.js";
import { layout, part } from "./scopes.js";
import { ask } from "./server.js";
import { notify } from "./store.js";
import { badge, dialog, known, symbol, t } from "./words.js";

export function analysisProgress() {
  const [text, bar] = [h("span"), h("progress", { max: 1 })];
  const node = h("label.progress", { hidden: true }, text, bar);

  function update() {
    const floors = withheld() ? [] : analysing();
    node.hidden = !floors.length;
    text.textContent = `${t("analysis.title")} ${floors.map(({ name }) => name).join(", ")}`;
    if (floors.length) bar.value = floors.reduce((sum, { share }) => sum + share, 0) / floors.length;
  }
  return { node, update };
}

/** A heading starts with the name of its symbol. */
function heading(text) {
  const [, name, rest] = /^(\w+_\w+)?(.*)$/s.exec(text);
  return h("th", { scope: "col" }, name && symbol(known.facts.get(name)?.sign || name), rest);
}

function forceTable({ header, rows }, items, onopen) {
  const byId = new Map(items.map((item) => [item.id, item]));
  function line([id, ...cells]) {
    const item = byId.get(id);
    return h(
      "tr",
      null,
      h("th", { scope: "row" }, item ? button(id, () => onopen(item), { kind: "link" }) : id),
      cells.map((cell) => h("td", null, cell)),
      h("td", null, item && badge(item.row.status)),
    );
  }
  const head = h("thead", null, h("tr", null, [...header, t("terminal.verdict")].map(heading)));
  return h("table.plate-forces", null, head, h("tbody", null, rows.map(line)));
}

function figure({ name, title, svg }) {
  const enlarge = () => dialog("figure", title, markup(svg));
  const caption = h("figcaption", null, title, iconButton("fit", `${t("enlarge")}: ${title}`, enlarge));
  return h("figure", { "data-figure": name }, caption, h("div", { onclick: enlarge }, markup(svg)));
}

/** The results are filed with the floor's answer, and so go with it at the next edit. */
function viewsOf(sheet) {
  const { answer, scope } = sheet;
  if (!answer || answer.waiting.length) return undefined;
  async function fetchViews() {
    try {
      answer.analyses = await ask("analysis", { document: part(scope.positions, scope.floors) });
    } catch (error) {
      if (error.problems) answer.analyses = {};
      else answer.asked = undefined;
    }
    notify();
  }
  answer.asked ??= fetchViews();
  return answer.analyses;
}

/** `onstart` leads to the field that switches the analysis on. */
export function analysisPane(name, onopen, onstart) {
  const node = h("div.scroll.analysis");
  let items = [];
  const show = region(node, (state, view) => {
    if (state !== "known") return h("p.empty", null, t(`status.${state}`));
    if (!view) return h("div.empty", null, h("p", null, t("analysis.none")), button(t("analysis.start"), onstart));
    const lines = view.lines.map((line) => h("p", null, line));
    return [forceTable(view, items, onopen), h("div.lines", null, lines), h("div.plots", null, view.figures.map(figure))];
  });

  function update(listed) {
    const { scopes, isOne } = layout();
    const scope = scopes.get(isOne ? "" : name);
    const views = !withheld() && (scope ? viewsOf(sheetOf(scope)) : {});
    items = listed.filter(({ floor }) => floor === name);
    show(views ? "known" : withheld() ? "unchecked" : "pending", views && Object.hasOwn(views, name) && views[name]);
  }
  return { node, update };
}
