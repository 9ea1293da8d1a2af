// The questions of a round, and where their answers are written. A position is referred to as [floor, id].

import { asText, get, put } from "./paths.js";
import { floorOf, keyOf } from "./scopes.js";
import { change, store } from "./store.js";

const indexes = new WeakMap();

function placeOf([floor, id], document = store.document) {
  if (!indexes.has(document)) {
    const key = (position) => keyOf(floorOf(position, document), asText(position.id).trim());
    indexes.set(document, new Map(document.positions.map((position, place) => [key(position), place])));
  }
  return indexes.get(document).get(keyOf(floor, id));
}

export const positionAt = (reference) => store.document.positions[placeOf(reference)];
export const isAmong = (place, references) => references.some((reference) => placeOf(reference) === place);

/** The value that these positions state alike, or with none of them that of the defaults. */
export function answerOf(name, references) {
  if (!references) return get(store.document.defaults, [name]);
  const values = references.map((reference) => get(positionAt(reference), [name]));
  return values.every((value) => JSON.stringify(value) === JSON.stringify(values[0])) ? values[0] : undefined;
}

export const isAnswered = (name, references) =>
  references.some((reference) => get(positionAt(reference), [name]) !== undefined);

/** A position that only a plan brings is added to the document. */
export function answer(name, references, value, run) {
  if (!references) return change({ document: put(store.document, ["defaults", name], value) }, { run });
  const positions = [...store.document.positions];
  for (const [floor, id] of references) {
    const place = placeOf([floor, id]) ?? positions.push({ id, ...(floor && { floor }) }) - 1;
    positions[place] = put(positions[place], [name], value);
  }
  change({ document: { ...store.document, positions } }, { run });
}

const among = (references) => {
  const keys = new Set(references.map((reference) => keyOf(...reference)));
  return (reference) => keys.has(keyOf(...reference));
};

/** Questions stay once they are asked, so that an answer can be seen and mended. `waiting` marks those still put. */
export class Round {
  shared = [];
  individual = [];
  problems = [];
  /** The document to which the last news belong. */
  document = null;

  take(document, { shared, individual, problems }) {
    // What a new plan tells is no longer asked.
    const isFirst = !this.document || this.document.floors !== document.floors;
    if (isFirst) {
      for (const question of this.shared) question.first = false;
      for (const card of this.individual) card.first = [];
    }
    Object.assign(this, { document, problems });
    for (const question of this.shared) question.waiting = false;
    for (const card of this.individual) card.waiting = [];
    for (const question of shared) this.takeShared(question, isFirst);
    for (const card of individual) this.takeCard(card, isFirst);
    // What only another answer called for goes with that answer.
    const isKept = ({ fact, positions, waiting, first }) =>
      first || waiting || isAnswered(fact, positions) || answerOf(fact) !== undefined;
    this.shared = this.shared.filter(isKept);
    for (const card of this.individual) {
      const stays = (name) => card.first.includes(name) || card.waiting.includes(name);
      card.facts = card.facts.filter((name) => stays(name) || isAnswered(name, card.positions));
    }
    this.individual = this.individual.filter(({ facts }) => facts.length);
  }

  takeShared(news, first) {
    let others = news.positions;
    for (const question of this.shared.filter(({ fact }) => fact === news.fact)) {
      const isOwn = among(question.positions);
      if (question.default && news.default)
        question.positions = [...question.positions, ...others.filter((r) => !isOwn(r))];
      const isOurs = among(question.positions);
      question.waiting ||= others.some(isOurs);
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
      card.facts = [...new Set([...card.facts, ...news.facts])];
      card.waiting.push(...news.facts);
      others = others.filter((reference) => !isOurs(reference));
    }
    if (!others.length) return;
    const card = { ...news, positions: others, waiting: [...news.facts], first: isFirst ? news.facts : [] };
    const siblings = this.individual.filter(({ positions }) => `${positions}` === `${others}`);
    const sibling = this.individual.indexOf(siblings.findLast(({ group }) => group === news.group) ?? siblings.at(-1));
    this.individual.splice(isFirst || sibling < 0 ? this.individual.length : sibling + 1, 0, card);
  }

  /** One card for each of its positions. */
  separate(card) {
    const parts = card.positions.map((reference) => ({ ...card, positions: [reference], waiting: [...card.waiting] }));
    this.individual.splice(this.individual.indexOf(card), 1, ...parts);
  }

  /** One question for each floor. An answer for all holds until a floor has its own. */
  byFloor(question) {
    const floors = Map.groupBy(question.positions, ([floor]) => floor);
    const parts = [...floors].map(([floor, positions]) => ({ ...question, positions, floor, default: false }));
    this.shared.splice(this.shared.indexOf(question), 1, ...parts);
  }

  /** How many answers some verdict still waits for. A choice among several facts counts once. */
  get unanswered() {
    const cards = this.individual.filter(({ needed, waiting }) => needed && waiting.length);
    const own = cards.reduce((sum, { rule, waiting }) => sum + (rule ? 1 : new Set(waiting).size), 0);
    return own + this.shared.filter(({ needed, waiting }) => needed && waiting).length;
  }
}
