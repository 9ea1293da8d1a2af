// The questions of the form "Missing input", and where their answers are written.

import { get, put } from "../base/paths.js";
import { recall, remember } from "../base/storage.js";
import { entryOf, floorEntry, keyOf, withEntry, withFloorValue } from "./entries.js";
import { change, store } from "./store.js";

/**
 * Returns the review's answer at a level. That is the project's defaults if `default` is set, or those of its `floor`.
 * Otherwise it is the value that its `positions` state alike.
 */
export function answerOf(name, level) {
  if (level.default) return get(level.floor ? floorEntry(level.floor)?.defaults : store.document.defaults, [name]);
  const values = level.positions.map((reference) => get(entryOf(reference), [name]));
  return values.every((value) => JSON.stringify(value) === JSON.stringify(values[0])) ? values[0] : undefined;
}

export function answer(name, level, value, run) {
  let { document } = store;
  if (!level.default)
    for (const reference of level.positions) document = withEntry(document, reference, (entry) => put(entry, [name], value));
  else if (level.floor) document = withFloorValue(document, level.floor, ["defaults", name], value);
  else document = put(document, ["defaults", name], value);
  change({ document }, { run });
}

const isAnswered = (name, level) =>
  answerOf(name, level) !== undefined || level.positions.some((reference) => get(entryOf(reference), [name]) !== undefined);

function among(references) {
  const keys = new Set(references.map(keyOf));
  return (reference) => keys.has(keyOf(reference));
}

/** Questions stay once they are asked, so that an answer can be seen and mended. `waiting` marks those still put. */
class Round {
  shared = [];
  individual = [];
  /** The digest of the files and plans for which the first questions were asked. */
  basis = null;
  problems = [];

  take(news) {
    if (news === this.news) return;
    const { shared, individual, basis, positions, problems } = news;
    const isFirst = basis !== this.basis;
    Object.assign(this, { news, basis, problems, count: positions.length });
    const exists = among(positions);
    // Further files bring further positions, and one question serves them all.
    if (isFirst) this.shared = this.shared.filter((question) => question.floor !== undefined || isAnswered(question.fact, question));
    for (const question of this.shared) Object.assign(question, { waiting: false, first: question.first && !isFirst });
    for (const card of this.individual) Object.assign(card, { waiting: [], first: isFirst ? [] : card.first });
    for (const asked of [...this.shared, ...this.individual]) asked.positions = asked.positions.filter(exists);
    for (const question of shared) this.takeShared(question, isFirst);
    for (const card of individual) this.takeCard(card, isFirst);
    // What only another answer called for goes with that answer, and what a new file tells is no longer asked.
    const isKept = (question) => question.first || question.waiting || isAnswered(question.fact, question);
    this.shared = this.shared.filter((question) => question.positions.length && isKept(question));
    for (const card of this.individual)
      card.facts = card.facts.filter((name) => card.first.includes(name) || card.waiting.includes(name) || isAnswered(name, card));
    this.individual = this.individual.filter((card) => card.facts.length && card.positions.length);
  }

  takeShared(news, first) {
    let others = news.positions;
    for (const question of this.shared.filter(({ fact, floor }) => fact === news.fact && [undefined, floor].includes(news.floor))) {
      const isOwn = among(question.positions);
      const joins = (reference) => !isOwn(reference) && [undefined, reference.storey].includes(question.floor);
      if (question.default && news.default) question.positions = [...question.positions, ...others.filter(joins)];
      const isOurs = among(question.positions);
      question.waiting ||= others.some(isOurs);
      question.first ||= first && question.waiting;
      others = others.filter((reference) => !isOurs(reference));
    }
    if (others.length) this.shared.push({ ...news, positions: others, waiting: true, first });
  }

  takeCard(news, isFirst) {
    let others = news.positions;
    const isOnTopic = ({ group, rule, facts }) =>
      group === news.group && (rule === news.rule || news.facts.some((name) => facts.includes(name)));
    for (const card of this.individual.filter(isOnTopic)) {
      const isOurs = among(card.positions);
      if (!others.some(isOurs)) continue;
      // An answer is written to all positions of its card, so those that a revision made different get their own.
      const isAsked = among(others);
      const apart = card.positions.filter((reference) => !isAsked(reference));
      if (apart.length && (isFirst || news.facts.some((name) => !card.facts.includes(name)))) {
        this.individual.splice(this.individual.indexOf(card) + 1, 0, { ...card, positions: apart, waiting: [...card.waiting] });
        card.positions = card.positions.filter(isAsked);
      }
      card.facts = [...new Set([...card.facts, ...news.facts])];
      card.waiting.push(...news.facts);
      if (isFirst) Object.assign(card, { stated: news.stated, first: [...card.first, ...news.facts] });
      others = others.filter((reference) => !isOurs(reference));
    }
    if (!others.length) return;
    const card = { ...news, positions: others, waiting: [...news.facts], first: isFirst ? news.facts : [] };
    const siblings = this.individual.filter(({ positions }) => `${positions.map(keyOf)}` === `${others.map(keyOf)}`);
    const sibling = this.individual.indexOf(siblings.findLast(({ group }) => group === news.group) ?? siblings.at(-1));
    this.individual.splice(isFirst || sibling < 0 ? this.individual.length : sibling + 1, 0, card);
  }

  /** Returns what is stored of it, so that the form shows the same answers after a reload. */
  toJSON() {
    return { shared: this.shared, individual: this.individual, basis: this.basis };
  }

  /** Makes one card for each of its positions. */
  separate(card) {
    const parts = card.positions.map((reference) => ({ ...card, positions: [reference], waiting: [...card.waiting] }));
    this.individual.splice(this.individual.indexOf(card), 1, ...parts);
  }

  /** Makes one question for each floor. An answer for all holds until a floor has its own. */
  byFloor(question) {
    const floors = Map.groupBy(question.positions, ({ storey }) => storey);
    const parts = [...floors].map(([floor, positions]) => ({ ...question, positions, floor, default: question.default && floor !== "" }));
    this.shared.splice(this.shared.indexOf(question), 1, ...parts);
  }

  /** The number of answers that some verdict still waits for. A choice among several facts counts once. */
  get unanswered() {
    const cards = this.individual.filter(({ needed, waiting }) => needed && waiting.length);
    const own = cards.reduce((sum, { rule, waiting }) => sum + (rule ? 1 : new Set(waiting).size), 0);
    return own + this.shared.filter(({ needed, waiting }) => needed && waiting).length;
  }
}

let kept = {};

export function roundOfProject() {
  const key = `questions ${store.keeper.key}`;
  if (kept.key !== key) kept = { key, round: Object.assign(new Round(), recall(key)) };
  return kept.round;
}

addEventListener("pagehide", () => kept.key === `questions ${store.keeper?.key}` && remember(kept.key, kept.round));
