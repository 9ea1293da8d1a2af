// The screen of what the checking engineer adds: mandate, documents, conclusion, objections and comments.

import { commentSubject } from "./comments.js";
import { arrange, button, h, icon, iconButton, region } from "./dom.js";
import { plainField } from "./field.js";
import { logoChooser } from "./logo.js";
import { objectionList } from "./objections.js";
import { get, same, startsWith } from "./paths.js";
import { shared } from "./results.js";
import { previousRevision } from "./revisions.js";
import { floorNames } from "./scopes.js";
import { store, write } from "./store.js";
import { known, t } from "./words.js";

/** The project's details that are edited here. */
export const STATEMENTS = ["mandate", "conclusion"];
const messagesAt = (problems, isAt) => problems.filter(({ path }) => isAt(path)).map(({ message }) => message);

function statement(name) {
  const path = ["project", name];
  const field = plainField({ title: known.details[name], multiline: true }, () => path);
  function update(problems) {
    field.control.show(get(store.document, path) ?? undefined);
    field.complain(messagesAt(problems, (other) => same(other, path)));
  }
  return { node: field.node, update };
}

function fieldsOf(section) {
  const named = (name, more) => [name, { title: t(`review.field.${name}`), ...more }];
  const asks = ["open", "fail"].map((status) => [status, t(`review.asks.${status}`)]);
  return {
    documents: ["number", "index", "date", "title"].map((name) => named(name)),
    comments: [named("text", { title: t("review.comment"), multiline: true })],
    objections: [
      named("title"),
      named("text", { multiline: true }),
      named("positions"),
      ...(floorNames().length > 1 ? [named("floor", { title: t("floor") })] : []),
      named("clause"),
      named("status", { choices: asks, fallback: "open" }),
    ],
  }[section];
}

const itemsOf = (section) => (Array.isArray(store.document[section]) ? store.document[section] : []);

function card(section, place) {
  const [base, heading, mistakes] = [[section, place], h("strong"), h("div.mistakes")];
  const fields = fieldsOf(section).map(([name, fact]) => [name, plainField(fact, () => [...base, name])]);
  for (const [name, field] of fields) field.node.dataset.field = `${section} ${name}`;
  const remove = () => write(itemsOf(section).length > 1 ? base : [section], undefined);
  const showMistakes = region(mistakes, (text) => text && h("p.late", null, icon("mistake"), text));
  const inputs = h("div.inputs", null, heading, fields.map(([, field]) => field.node), mistakes);

  function update(problems) {
    const own = problems.filter(({ path }) => startsWith(path, base));
    heading.textContent = section === "comments" ? commentSubject(get(store.document, base)) : "";
    for (const [name, field] of fields) {
      field.control.show(get(store.document, [...base, name]) ?? undefined, field.fact.fallback);
      field.complain(messagesAt(own, (path) => path[2] === name));
    }
    showMistakes(messagesAt(own, (path) => !fields.some(([name]) => path[2] === name)).join(" "));
  }
  return { node: h(`div.entry.${section}`, null, inputs, iconButton("remove", t("remove"), remove)), update, fields };
}

/** Comments are added at their findings. */
function listOf(section) {
  const [cards, legend, mistakes] = [[], h("legend", null, t(`review.${section}`)), h("div.mistakes")];
  const showMistakes = region(mistakes, (text) => text && h("p", null, text, " ", button(t("remove_entry"), clear, { kind: "small" })));
  const clear = () => write([section], undefined);
  function add() {
    write([section], [...itemsOf(section), {}]);
    cards.at(-1).fields[0][1].control.input.focus();
  }
  const last =
    section === "comments"
      ? h("p.muted.small", null, t("review.comments_help"))
      : button([icon("add"), t(`review.add.${section}`)], add, { kind: "link" });
  const node = h("fieldset", null, legend);

  function update(problems) {
    cards.length = Math.min(cards.length, itemsOf(section).length);
    while (cards.length < itemsOf(section).length) cards.push(card(section, cards.length));
    for (const one of cards) one.update(problems);
    showMistakes(messagesAt(problems, (path) => same(path, [section])).join(" "));
    arrange(node, legend, mistakes, cards.map((one) => one.node), last);
  }
  return { node, update };
}

export function reviewScreen() {
  const [mandate, conclusion] = STATEMENTS.map(statement);
  const [logo, previous, objections] = [logoChooser(), previousRevision(), objectionList()];
  const columns = [
    [mandate, listOf("documents"), conclusion, logo],
    [listOf("objections"), listOf("comments")],
    [previous, objections],
  ];
  const pane = (parts) => h("section", null, h("div.scroll", null, parts.map(({ node }) => node)));
  const node = h(
    "main.review",
    null,
    h("div.bar", null, h("h1", { tabindex: -1 }, t("review.title")), h("span.muted", null, t("review.help"))),
    h("div.panes", null, columns.map(pane)),
  );

  function update() {
    const { problems } = shared();
    for (const part of columns.flat()) part.update(problems);
  }
  return { node, update, title: () => t("review.title") };
}
