// The screen that asks, in one form, for all that the positions lack.

import { answer, answerOf, isAmong, positionAt, Round } from "./answering.js";
import { arrange, button, h, icon, region } from "./dom.js";
import { frame, helpOf } from "./field.js";
import { chooseFile } from "./files.js";
import { sorted } from "./form.js";
import { isLoad, locate, messageOf } from "./layers.js";
import { asText } from "./paths.js";
import { problemList } from "./problems.js";
import { joinReactions } from "./reactions.js";
import { floorOf } from "./scopes.js";
import { ask, server } from "./server.js";
import { go, notify, store } from "./store.js";
import { groupTitle, known, rich, symbol, t, wordOf } from "./words.js";

/** Milliseconds without an edit, after which the server is asked what is lacking now. */
const QUIET = 300;
const LOT = 24;
const MOST_NAMES = 6;
/** What helps to recognise a position, beside the facts of the group that is asked about. */
const REMARKS = ["grid", "note"];

let kept = {};

const namesIn = (document) =>
  JSON.stringify(document.positions.map((position) => [floorOf(position, document), position.id]));

/** It lasts as long as the project is open, and no position is added, renamed or removed on another screen. */
function roundOf() {
  const isSame = kept.project === store.keeper.key && namesIn(kept.document) === namesIn(store.document);
  if (!isSame) kept = { project: store.keeper.key, document: store.document, round: new Round() };
  return kept.round;
}

function named(references) {
  const ids = references.map(([, id]) => id);
  const isClear = new Set(ids).size === ids.length && ids.length > 1;
  const names = references.map(([floor, id]) => (isClear || !floor ? id : `${id} (${floor})`));
  const more = names.length > MOST_NAMES ? ` … (+${names.length - MOST_NAMES})` : "";
  return names.slice(0, MOST_NAMES).join(", ") + more;
}

/** Without `references` it writes to the defaults. */
function questionField(name, references, round) {
  const fact = known.facts.get(name);
  const field = frame(fact, (value, run) => answer(name, references, value, run));
  const isOwn = ({ path }) => {
    const { screen, position, key } = locate(path);
    return `${key}` === name && (references ? isAmong(position, references) : screen === "project");
  };
  field.node.dataset.field = name;
  field.update = (isLacking) => {
    const [own, problems] = [answerOf(name, references), round.problems.filter(isOwn)];
    field.complain(problems.map(messageOf));
    field.control.show(own, references ? asText(answerOf(name) ?? "") : "");
    field.node.classList.toggle("lacking", isLacking && own === undefined);
    return problems;
  };
  return field;
}

function sharedLine(question, round) {
  const { fact: name, positions, floor } = question;
  const field = questionField(name, question.default ? null : positions, round);
  const floors = new Set(positions.map(([own]) => own)).size;
  const isForAll = question.default || positions.length === store.document.positions.length;
  const { help, default: otherwise } = field.fact;
  // The facts of two directions share their help.
  const isFirst = round.shared.find(({ fact }) => known.facts.get(fact).help === help).fact === name;
  const remarks = [
    floor === undefined
      ? !isForAll && h("b", null, `${t("round.only", { names: named(positions) })} `)
      : h("b", null, floor),
    !floor && isFirst && rich(help),
    !floor && otherwise && ` ${t("round.otherwise", { value: wordOf(name, otherwise) })}`,
  ];
  field.node.append(h("small.about", null, remarks));
  if (floors > 1 && question.needed) {
    const split = () => {
      round.byFloor(question);
      notify();
    };
    field.aside.append(button(t("round.by_floor"), split, { kind: "link", tabindex: -1 }));
  }
  return { node: field.node, update: () => field.update(question.needed && question.waiting) };
}

function description({ positions, group, facts }) {
  const stated = Object.keys(positionAt(positions[0]) ?? {}).filter((name) => !facts.includes(name));
  const isTelling = (name) => REMARKS.includes(name) || known.facts.get(name)?.group === group;
  const told = stated.filter(isTelling).map((name) => [known.facts.get(name), answerOf(name, positions)]);
  function said([{ name, title, sign, type }, value], place) {
    const start = sign ? [symbol(sign), "\u00a0=\u00a0"] : type !== "choice" && `${title}${t("colon")}`;
    return [place > 0 && " · ", start, sign ? value.replaceAll(" ", "\u00a0") : wordOf(name, value)];
  }
  return told.filter(([, value]) => typeof value === "string").map(said);
}

function ownCard(card, round) {
  const [fields, body, mark] = [new Map(), h("div.fields"), h("span")];
  const rule = known.hints[card.rule];
  const separate = () => {
    round.separate(card);
    notify();
  };
  const node = h(
    "section.asking",
    { "data-positions": card.positions.map(([, id]) => id).join(" "), "data-group": card.group },
    h(
      "h3",
      null,
      mark,
      h("span.names", null, named(card.positions)),
      h("span.muted", null, rule?.title ?? groupTitle(card.group)),
      card.positions.length > 1 && button(t("round.separate"), separate, { kind: "link", tabindex: -1 }),
    ),
    h("p.muted", null, description(card)),
    rule?.hint && h("p", null, rich(rule.hint)),
    body,
  );
  const showMark = region(mark, (status) => h(`span.sign.${status}`, null, icon(status)));
  const rank = [...known.facts.keys()];

  function update() {
    for (const name of card.facts) if (!fields.has(name)) fields.set(name, questionField(name, card.positions, round));
    const names = card.facts.toSorted((a, b) => rank.indexOf(a) - rank.indexOf(b));
    const problems = names.flatMap((name) => fields.get(name).update(card.needed && card.waiting.includes(name)));
    showMark(problems.length ? "mistake" : !card.waiting.length ? "pass" : card.needed ? "open" : "warn");
    arrange(
      body,
      names.map((name) => fields.get(name).node),
    );
    return problems;
  }
  return { node, update };
}

export function questionsScreen() {
  const [round, parts, headings] = [roundOf(), new WeakMap(), new Map()];
  const [notes, ofAll, ofEach] = [h("div"), h("div.shared"), h("div.askings")];
  const [status, helpLine] = [h("span.muted", { role: "status" }), h("p.help", { "aria-hidden": "true" })];
  let [most, timer, isBusy] = [LOT, 0, false];
  const more = button(t("round.more"), () => {
    most += LOT;
    notify();
  });
  const forces = h(
    "p.forces",
    null,
    t("round.forces"),
    button(t("reactions.join"), () => chooseFile(joinReactions), { kind: "small" }),
  );
  const pane = (key, ...content) =>
    h("section", { "aria-label": t(key) }, h("div.tools", null, h("h2", null, t(key))), h("div.scroll", null, content));
  const panes = [pane("round.shared", notes, ofAll), pane("round.individual", forces, ofEach, more)];
  const empty = h("p.empty");
  const done = button(t("round.done"), () => go({ screen: "list" }), { kind: "primary", "data-key": "done" });
  const node = h(
    "main.round",
    null,
    h("div.bar", null, h("h1", { tabindex: -1 }, t("round.title")), status),
    h("div.panes", null, panes, empty),
    h("div.foot", null, helpLine, done),
  );
  const showHelp = region(helpLine, (fact) => rich((fact && helpOf(fact)) || t("round.help")));
  node.addEventListener("focusin", ({ target }) => showHelp(known.facts.get(target.closest(".field")?.dataset.field)));
  showHelp(null);
  const showNotes = region(notes, (text) => problemList(JSON.parse(text)));
  // Problems are worded in the language of this screen.
  let asked = null;

  async function refresh() {
    const { document } = store;
    isBusy = true;
    const refused = ({ problems }) =>
      problems && { shared: [], individual: [], problems: problems.map((message) => ({ message, path: [] })) };
    const news = await ask("questions", { document }).catch(refused);
    isBusy = false;
    if (!node.isConnected) return;
    if (news && document === store.document) {
      asked = document;
      round.take(document, news);
    }
    if (asked && store.place.ifNeeded && !round.unanswered) return go({ screen: "list" }, true);
    if (asked) delete store.place.ifNeeded;
    notify();
  }

  function update() {
    const isCurrent = asked === store.document;
    kept.document = store.document;
    clearTimeout(timer);
    if (!isCurrent && !isBusy && server.online)
      timer = setTimeout(() => node.isConnected && refresh(), asked ? QUIET : 0);
    const placed = [];
    const partOf = (make) => (item) => {
      if (!parts.has(item)) parts.set(item, make(item, round));
      placed.push(...parts.get(item).update());
      return parts.get(item).node;
    };
    const rank = [...known.facts.keys()];
    const inOrder = round.shared.toSorted((a, b) => rank.indexOf(a.fact) - rank.indexOf(b.fact));
    const groups = Map.groupBy(inOrder, ({ fact }) => known.facts.get(fact).group || "other");
    for (const group of groups.keys()) if (!headings.has(group)) headings.set(group, h("h3", null, groupTitle(group)));
    arrange(
      ofAll,
      sorted(groups.keys()).map((group) => [headings.get(group), groups.get(group).map(partOf(sharedLine))]),
    );
    const cards = round.individual.toSorted((a, b) => b.needed - a.needed);
    arrange(ofEach, cards.slice(0, most).map(partOf(ownCard)));
    const others = round.problems.filter((problem) => !placed.includes(problem));
    showNotes(JSON.stringify(others));
    more.hidden = cards.length <= most;
    forces.hidden = !cards.some(({ waiting }) => waiting.some(isLoad));
    panes[0].hidden = !round.shared.length && !others.length;
    panes[1].hidden = !cards.length;
    empty.hidden = !panes.every(({ hidden }) => hidden);
    empty.textContent = t(round.document ? "round.none" : "round.seeking");
    const count = round.unanswered;
    const state = round.problems.length ? "no_result" : count ? "round.unanswered" : "round.complete";
    status.textContent = round.document ? t(state, { count }) : "";
    node.dataset.state = isCurrent ? "current" : "pending";
  }
  return { node, update, title: () => t("round.title") };
}
