// The phrases and the packs' definitions in the chosen language.

export const known = { language: "en", phrases: {}, facts: new Map(), rules: new Map() };
export const LANGUAGE_NAMES = { en: "English", de: "Deutsch", fr: "Français", it: "Italiano" };

/** The fact that is shown beside its position. */
export const REMARK = "note";

export function learn(language, definitions) {
  const byName = (items) => new Map(items.map((item, order) => [item.name, { ...item, order }]));
  Object.assign(known, definitions, { language, facts: byName(definitions.facts), rules: byName(definitions.rules) });
  document.documentElement.lang = language;
}

/** Returns a phrase of the page, or one that it shares with the reports. */
export function t(key, fields = {}) {
  const phrase = known.phrases[`web.${key}`] ?? known.phrases[key] ?? key;
  return phrase.replace(/\{(\w+)\}/g, (whole, name) => fields[name] ?? whole);
}

/** Returns the title of a group of facts, also of one that a user's pack has made up. */
export function groupTitle(name) {
  const title = known.phrases[`web.group.${name}`] ?? known.phrases[`sheet.group.${name}`];
  return title ?? name.charAt(0).toUpperCase() + name.slice(1).replaceAll("_", " ");
}

/** The packs' groups stand in the order of their phrases, as in the templates. A user's own follow them. */
export function sortedGroups(groups) {
  const named = Object.keys(known.phrases)
    .filter((key) => key.startsWith("sheet.group."))
    .map((key) => key.split(".")[2]);
  const last = ["other", "derived", "readings", "claims", "waivers"];
  const order = ["unknown", ...named.filter((group) => !last.includes(group)), null, ...last];
  const rank = (group) => order.indexOf(order.includes(group) ? group : null);
  return [...groups].sort((a, b) => rank(a) - rank(b));
}

/** Returns a choice in words. Any other value stays as it is. */
export const wordOf = (name, value) => known.facts.get(name)?.choices.find(([word]) => word === value)?.[1] ?? value;
export const titleOf = (name) => known.facts.get(name)?.title ?? name;
export const orderOf = (name) => known.facts.get(name)?.order ?? known.facts.size;
export const isLoad = (name) => known.facts.get(name)?.group === "loads";
