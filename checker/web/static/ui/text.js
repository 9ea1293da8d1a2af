// Statuses, symbols and labels as they are shown.

import { known, t } from "../base/words.js";
import { h, icon } from "./elements.js";

/** A status always has its word and its sign beside its colour. */
export const badge = (status) => h(`span.badge.${status}`, null, icon(status), t(`status.${status}`));
export const statusSign = (status) =>
  h(`span.sign.${status}`, { role: "img", "aria-label": t(`status.${status}`) }, icon(status));

const SUBSCRIPTED = /(?<![\p{L}\p{N}_.])(Δ?\p{L})_([\p{L}\p{N}∞]+(?:[,_][\p{L}\p{N}∞]+)*)/gu;

const typeset = (letter, subscript) =>
  h("span.symbol", null, h("i", null, letter), subscript && h("sub", null, subscript.replaceAll("_", ",")));

/** Typesets our own text, in which V_Rd,c is a symbol. It is not for what users wrote. */
export const rich = (text) =>
  text
    .split(SUBSCRIPTED)
    .map((part, place, all) => (place % 3 ? place % 3 === 1 && typeset(part, all[place + 1]) : part));

/** Typesets a sign such as ψ_R. */
export const symbol = (sign) => sign && typeset(...sign.split(/_(.*)/s));

/** Returns the title of a fact, with its symbol unless the title holds that. */
export function labelOf(fact) {
  const { title, sign } = typeof fact === "string" ? (known.facts.get(fact) ?? { title: fact }) : fact;
  return [rich(title), sign && !title.split(" ").includes(sign) && [" ", symbol(sign)]];
}

export const listOfLines = (kind, lines) =>
  lines.length > 0 && h(kind, null, lines.map((line) => h("li", null, line)));
