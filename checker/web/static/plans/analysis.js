// A floor's plate analysis: its progress, the designer's forces beside ours, and its figures.

import { Answer } from "../base/answer.js";
import { ask } from "../base/server.js";
import { known, t } from "../base/words.js";
import { results } from "../project/results.js";
import { reveal, store } from "../project/store.js";
import { figure } from "../ui/dialog.js";
import { button, h, useKept } from "../ui/elements.js";
import { badge, labelOf, listOfLines, rich, symbol } from "../ui/text.js";

export function analysisProgress() {
  const parts = results.isWithheld ? [] : results.analysing;
  if (!parts.length) return null;
  // Floors that wait for the loads from above are analysed in a later round.
  const shareOf = ({ share, waiting, running, analysed }) =>
    running.length ? (analysed + (share ?? 0) * Math.min(waiting.length, running.length)) / (analysed + running.length) : (share ?? 0);
  const value = parts.reduce((sum, part) => sum + shareOf(part), 0) / parts.length;
  const text = `${t("analysis.title")} ${parts.flatMap(({ floors, running }) => floors.filter((name) => !running.length || running.includes(name))).join(", ")}`;
  return h("label.progress", null, h("span", null, text), h("progress", { max: 1, value }));
}

/** A heading starts with the name of its symbol. */
export function heading(text) {
  const [, name, rest] = /^(\w+_\w+)?(.*)$/s.exec(text);
  return h("th", { scope: "col" }, name && symbol(known.facts.get(name)?.sign || name), rest);
}

function forceTable({ header, rows }, floor, onopen) {
  const byId = new Map(results.items.filter((item) => item.floor === floor).map((item) => [item.id, item]));
  function line([id, ...cells]) {
    const item = byId.get(id);
    return h(
      "tr",
      { key: id },
      h("th", { scope: "row" }, item ? button(id, () => onopen(item), { kind: "link" }) : id),
      cells.map((cell) => h("td", null, cell)),
      h("td", null, item && badge(item.row.status)),
    );
  }
  const head = h("thead", null, h("tr", null, [...header, t("terminal.verdict")].map(heading)));
  return h("table.plate-forces", null, head, h("tbody", null, rows.map(line)));
}

/** Returns the analysis of a floor: `lacking` names the facts that keep it from running, and `reasons` all else. */
export function useAnalysis(floor, isWanted) {
  const answer = useKept(() => new Answer());
  const part = results.outline.parts.find(({ floors }) => floors.includes(floor));
  const isReady = results.isCurrent && !results.isWithheld && !results.analysing.some(({ floors }) => floors.includes(floor));
  const work = isWanted && isReady && (() => ask("analysis", { ...store.project, floor }));
  const { value, problems } = answer.of([part?.digest, floor, results.analyses], work);
  return { view: isReady ? (problems ? { reasons: problems, lacking: [] } : value) : undefined, lacking: answer.last?.lacking ?? [] };
}

export function analysisPane(floor, view, onopen) {
  const pane = (...content) => h("div.scroll.analysis", null, ...content);
  if (!view) return pane(h("p.empty", null, t(results.isWithheld ? "status.unchecked" : "status.pending")));
  if (view.rows) {
    const lines = h("div.lines", null, view.lines.map((line) => h("p", null, line)));
    return pane(forceTable(view, floor, onopen), lines, h("div.plots", null, view.figures.map(figure)));
  }
  const toField = (name) => button(h("span", null, labelOf(name), " →"), () => reveal([name]), { kind: "small" });
  return pane(
    h(
      "div.empty",
      null,
      h("p", null, t(view.lacking.length ? "analysis.lacks" : view.reasons.length ? "analysis.hindered" : "analysis.none")),
      listOfLines("ul", view.reasons.map(rich)),
      view.lacking.length
        ? h("div.actions", null, view.lacking.map(toField))
        : button(t("analysis.start"), () => reveal(known.usual.analysis)),
    ),
  );
}

export function mapsPane(view) {
  const content = view?.maps?.length
    ? [h("div.lines", null, h("p", null, t("page.map_guide"))), h("div.plots", null, view.maps.map(figure))]
    : h("p.empty", null, t(view ? "no_figures" : "status.pending"));
  return h("div.scroll.analysis", null, content);
}
