// The phrases and the packs' definitions in the chosen language, and the small things made from them.

import { button, h, icon, iconButton } from "./dom.js";

export const known = { language: "en", phrases: {}, facts: new Map(), rules: new Map() };

/** The fact that is shown beside its position. */
export const REMARK = "note";

export function learn(language, definitions) {
  const byName = (items) => new Map(items.map((item) => [item.name, item]));
  Object.assign(known, definitions, { language, facts: byName(definitions.facts), rules: byName(definitions.rules) });
  document.documentElement.lang = language;
}

/** A phrase of the page, or one that it shares with the reports. */
export function t(key, fields = {}) {
  const phrase = known.phrases[`web.${key}`] ?? known.phrases[key] ?? key;
  return phrase.replace(/\{(\w+)\}/g, (whole, name) => fields[name] ?? whole);
}

/** A user's pack may have made the name up. */
export function groupTitle(name) {
  const title = known.phrases[`web.group.${name}`] ?? known.phrases[`sheet.group.${name}`];
  return title ?? name.charAt(0).toUpperCase() + name.slice(1).replaceAll("_", " ");
}

/** A status always has its word and its sign beside its colour. */
export const badge = (status) => h(`span.badge.${status}`, null, icon(status), t(`status.${status}`));

const SUBSCRIPTED = /(?<![\p{L}\p{N}_.])(Δ?\p{L})_([\p{L}\p{N}∞]+(?:[,_][\p{L}\p{N}∞]+)*)/gu;

const typeset = (letter, subscript) =>
  h("span.symbol", null, h("i", null, letter), subscript && h("sub", null, subscript.replaceAll("_", ",")));

/** Our own text, in which V_Rd,c is a symbol. Not for what users wrote. */
export const rich = (text) =>
  text
    .split(SUBSCRIPTED)
    .map((part, place, all) => (place % 3 ? place % 3 === 1 && typeset(part, all[place + 1]) : part));

/** A sign such as ψ_R. */
export const symbol = (sign) => sign && typeset(...sign.split(/_(.*)/s));

/** The title of a fact, with its symbol unless the title holds that. */
export function labelOf(fact) {
  const { title, sign } = typeof fact === "string" ? (known.facts.get(fact) ?? { title: fact }) : fact;
  return [rich(title), sign && !title.split(" ").includes(sign) && [" ", symbol(sign)]];
}

/** A choice in words. Any other value stays as it is. */
export const wordOf = (name, value) => known.facts.get(name)?.choices.find(([word]) => word === value)?.[1] ?? value;

/** A project whose notes on the file are in the page's language, as far as the server has worded them in it. */
export function reworded(project) {
  const pairs = (project.wordings ?? []).flatMap((texts) =>
    Object.values(texts).map((text) => [text, texts[known.language] ?? text]),
  );
  const spoken = new Map(pairs);
  const [notices, unread] = [project.notices, project.unread].map((texts) =>
    texts.map((text) => spoken.get(text) ?? text),
  );
  return { ...project, notices, unread, language: known.language };
}

/** Opens a modal dialog, and returns it. */
export function dialog(kind, title, ...content) {
  const close = iconButton("remove", t("close"), () => node.close());
  const node = h(
    `dialog.${kind}`,
    {
      "aria-label": title,
      onclose: () => node.remove(),
      onmousedown: (event) => event.target === node && node.close(),
    },
    h("header", null, h("h2", null, title), close),
    h("div.content", null, content),
  );
  document.body.append(node);
  node.showModal();
  return node;
}

export function complain(title, error) {
  const lines = error.problems ?? [t("offline")];
  const ok = button(t("close"), () => node.close(), { autofocus: true });
  const node = dialog(
    "complaint",
    title,
    h(
      "ul",
      null,
      lines.map((line) => h("li", null, line)),
    ),
    ok,
  );
}
