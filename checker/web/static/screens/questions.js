// The screen that asks, in one form, for all that the positions lack.

import { Answer } from "../base/answer.js";
import { notify } from "../base/changes.js";
import { asText, get } from "../base/paths.js";
import { ask } from "../base/server.js";
import { groupTitle, isLoad, known, orderOf, sortedGroups, t, wordOf } from "../base/words.js";
import { askedAgain } from "../forms/asked_again.js";
import { Field, helpOf, valueInWords } from "../forms/field.js";
import { problemList } from "../forms/problems.js";
import { joinReactions } from "../intake/reactions.js";
import { analysisProgress } from "../plans/analysis.js";
import { edgeSketch } from "../plans/edge_sketch.js";
import { fullName, keyOf } from "../project/entries.js";
import { asProblems, QUIET, results } from "../project/results.js";
import { answer, answerOf, roundOfProject } from "../project/round.js";
import { go, store } from "../project/store.js";
import { button, h, icon, useKept, useLayoutEffect, useState } from "../ui/elements.js";
import { chooseFile } from "../ui/files.js";
import { rich, symbol } from "../ui/text.js";

const LOT = 24;
const MOST_NAMES = 6;

function named(references) {
  const ids = references.map(({ id }) => id);
  const isClear = new Set(ids).size === ids.length && ids.length > 1;
  const names = references.map(({ storey, id }) => (isClear || !storey ? id : `${id} (${storey})`));
  return names.slice(0, MOST_NAMES).join(", ") + (names.length > MOST_NAMES ? ` … (+${names.length - MOST_NAMES})` : "");
}

function problemsAt(round, name, level) {
  const isAtLevel = (problem) =>
    level.default
      ? problem.screen === (level.floor ? "floors" : "project") && problem.floor === level.floor
      : problem.screen === "position" && level.positions.some((reference) => keyOf(reference) === keyOf(problem));
  return round.problems.filter((problem) => `${problem.key}` === name && isAtLevel(problem));
}

function field(round, name, level, isLacking, more, ...children) {
  const own = answerOf(name, level);
  const fallback = level.default && !level.floor ? "" : asText(get(store.document.defaults, [name]));
  const messages = problemsAt(round, name, level).map(({ message }) => message);
  const onwrite = (value, run) => answer(name, level, value, run);
  const kind = isLacking && own === undefined && !fallback ? "lacking" : "";
  return h(Field, { key: name, fact: known.facts.get(name), name, own, fallback, onwrite, messages, kind, ...more }, ...children);
}

const splitter = (label, split) => button(t(label), () => notify(split()), { kind: "link", tabindex: -1 });

function sharedLine(round, question) {
  const { fact: name, positions, floor, needed, waiting } = question;
  const { help, default: otherwise } = known.facts.get(name);
  const isForAll = question.default || positions.length === round.count;
  // The facts of two directions share their help.
  const isFirst = round.shared.find(({ fact }) => known.facts.get(fact).help === help).fact === name;
  const remarks = [
    floor === undefined ? !isForAll && h("b", null, `${t("round.only", { names: named(positions) })} `) : h("b", null, floor),
    !floor && isFirst && rich(help),
    !floor && otherwise && ` ${t("round.otherwise", { value: wordOf(name, otherwise) })}`,
  ];
  const aside = needed && new Set(positions.map(({ storey }) => storey)).size > 1 && splitter("round.by_floor", () => round.byFloor(question));
  const key = `${name} ${floor} ${question.default || keyOf(positions[0])}`;
  return field(round, name, question, needed && waiting, { key, aside }, h("small.about", null, remarks));
}

/** Returns what the positions of a card state alike, by which the user knows them. */
function description({ stated, facts }) {
  function said([name, value], place) {
    const { title, sign, type } = known.facts.get(name) ?? { title: name };
    const start = sign ? [symbol(sign), "\u00a0=\u00a0"] : type !== "choice" && `${title}${t("colon")}`;
    return [place > 0 && " · ", start, sign ? value.replaceAll(" ", "\u00a0") : valueInWords(name, value)];
  }
  return Object.entries(stated).filter(([name, value]) => typeof value === "string" && !facts.includes(name)).map(said);
}

function ownCard(round, card) {
  const { positions, group, facts, waiting, needed } = card;
  const rule = known.hints[card.rule];
  const status = facts.some((name) => problemsAt(round, name, card).length) ? "mistake" : !waiting.length ? "pass" : needed ? "open" : "warn";
  const names = facts.toSorted((a, b) => orderOf(a) - orderOf(b));
  return h(
    "section.asking",
    { key: `${group} ${card.rule} ${keyOf(positions[0])}`, "data-positions": positions.map(({ id }) => id).join(" "), "data-group": group },
    h(
      "h3",
      null,
      h(`span.sign.${status}`, null, icon(status)),
      h("span.names", null, named(positions)),
      h("span.muted", null, rule?.title ?? groupTitle(group)),
      positions.length > 1 && splitter("round.separate", () => round.separate(card)),
    ),
    names.some((name) => known.usual.edges.includes(name)) && edgeSketch(),
    h("p.muted", null, description(card)),
    rule?.hint && h("p", null, rich(rule.hint)),
    h("div.fields", null, names.map((name) => field(round, name, card, needed && waiting.includes(name)))),
  );
}

function againCard(reference) {
  const visit = button(`${t("again.correct")} →`, () => go({ screen: "position", ...reference }), { kind: "small" });
  const title = [h("span.sign.open", null, icon("open")), h("span.names", null, fullName(reference)), h("span.muted", null, t("review.answer"))];
  return h("section.asking", { key: keyOf(reference), "data-again": reference.id }, h("h3", null, title), askedAgain(reference, visit));
}

/** Returns the round with the server's latest questions in it, and whether those belong to the project as it stands. */
function useRound() {
  const [news, round, { project }] = [useKept(() => new Answer()), roundOfProject(), store];
  const { value, problems } = news.of([project, results.analyses], () => ask("questions", project), news.last ? QUIET : 0);
  if (value) round.take(value);
  if (problems) round.problems = asProblems(problems);
  return [round, Boolean(value || problems) && !results.analysing.length && (results.isCurrent || Boolean(results.refusals))];
}

export function QuestionsScreen() {
  const [round, isCurrent] = useRound();
  const [[most, setMost], [focused, setFocused]] = [useState(LOT), useState()];
  const again = [...new Map(results.outline.asked_again.map(({ reference }) => [keyOf(reference), reference])).values()];
  const count = round.unanswered + again.length;
  useLayoutEffect(() => {
    if (isCurrent && store.place.ifNeeded) go({ screen: count && !results.isWithheld ? "questions" : "list" }, true);
  });

  const inOrder = round.shared.toSorted((a, b) => orderOf(a.fact) - orderOf(b.fact));
  const groups = Map.groupBy(inOrder, ({ fact }) => known.facts.get(fact).group || "other");
  const group = (name) => h("div", { key: name }, h("h3", null, groupTitle(name)), groups.get(name).map((one) => sharedLine(round, one)));
  const cards = round.individual.toSorted((a, b) => b.needed - a.needed);
  const placed = [
    ...round.shared.flatMap((one) => problemsAt(round, one.fact, one)),
    ...cards.slice(0, most).flatMap((card) => card.facts.flatMap((name) => problemsAt(round, name, card))),
  ];
  const others = round.problems.filter((problem) => !placed.includes(problem));
  const pane = (key, ...content) =>
    h("section", { "aria-label": t(key) }, h("div.tools", null, h("h2", null, t(key))), h("div.scroll", null, ...content));
  const [analysis] = known.usual.analysis;
  const canAnalyse = results.outline.floors.some(({ has_plan }) => has_plan) && answerOf(analysis, { default: true }) === undefined;
  const forces = h(
    "p.forces",
    null,
    t("round.forces"),
    button(t("reactions.join"), () => chooseFile(joinReactions), { kind: "small" }),
    canAnalyse && button(t("round.analyse"), () => answer(analysis, { default: true }, "yes"), { kind: "small" }),
  );
  const [hasShared, hasOwn] = [groups.size + others.length > 0, cards.length + again.length > 0];
  const state = round.problems.length ? "no_result" : count ? "round.unanswered" : "round.complete";
  const onfocusin = ({ target }) => setFocused(target.closest(".field")?.dataset.field);
  return h(
    "main.round",
    { "data-state": isCurrent ? "current" : "pending", onfocusin },
    h("div.bar", null, h("h1", { tabindex: -1 }, t("round.title")), h("span.muted", { role: "status" }, round.basis && t(state, { count })), analysisProgress()),
    h(
      "div.panes",
      null,
      hasShared && pane("round.shared", problemList(others), h("div.shared", null, sortedGroups(groups.keys()).map(group))),
      hasOwn &&
        pane(
          "round.individual",
          cards.some(({ waiting }) => waiting.some(isLoad)) && forces,
          h("div.askings", null, again.map(againCard), cards.slice(0, most).map((card) => ownCard(round, card))),
          cards.length > most && button(t("round.more"), () => setMost(most + LOT)),
        ),
      !hasShared && !hasOwn && h("p.empty", null, t(isCurrent ? "round.none" : "round.seeking")),
    ),
    h(
      "div.foot",
      null,
      h("p.help", { "aria-hidden": true }, rich((known.facts.has(focused) && helpOf(known.facts.get(focused))) || t("round.help"))),
      button(t("round.done"), () => go({ screen: "list" }), { kind: "primary", "data-key": "done" }),
    ),
  );
}
