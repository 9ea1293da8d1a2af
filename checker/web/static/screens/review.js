// The screen of what the checking engineer adds: mandate, documents, conclusion, objections and comments.

import { listOf, same, startsWith } from "../base/paths.js";
import { known, t } from "../base/words.js";
import { mistakes, plainField } from "../forms/field.js";
import { keepSender, keptSender, logoChooser } from "../intake/logo.js";
import { previousRevision } from "../intake/records.js";
import { fullName } from "../project/entries.js";
import { floorNames, results } from "../project/results.js";
import { changeOnServer, store, write } from "../project/store.js";
import { attempt } from "../ui/dialog.js";
import { button, h, icon, iconButton } from "../ui/elements.js";
import { commentSubject } from "./comments.js";
import { Objections } from "./objections.js";

/** The project's details that are edited here. */
export const STATEMENTS = ["mandate", "conclusion", "sender", "addressee"];

const messagesAt = (isAt) => results.problems.filter(({ path }) => path && isAt(path)).map(({ message }) => message);
const statement = (name) => plainField({ title: known.details[name], multiline: true }, ["project", name], results.problems);

/** The browser remembers the last one for the projects that name none. */
function sender() {
  const field = plainField({ title: known.details.sender, multiline: true }, ["project", "sender"], results.problems, { fallback: keptSender() });
  return h("div.sender", { oninput: ({ target }) => keepSender(target.value) }, field);
}

/** An objection that the designer has received cannot be removed. It ends only when it is withdrawn. */
const isSent = (own) =>
  listOf(store.document.previous?.taken?.own).some(({ id, title }) => (id ? id === own?.id : title === own?.title));

function fieldsOf(section, item) {
  const named = (name, more) => [name, { title: t(`review.field.${name}`), ...more }];
  const asks = ["open", "fail"].map((status) => [status, t(`review.asks.${status}`)]);
  return {
    documents: ["number", "index", "date", "title"].map((name) => named(name)),
    comments: [named("text", { title: t(item?.ask ? "letter.text.asked" : "review.comment"), multiline: true })],
    objections: [
      named("title"),
      named("text", { multiline: true }),
      named("positions"),
      ...(floorNames().length > 1 || item?.floor ? [named("floor", { title: t("floor") })] : []),
      named("clause"),
      named("status", { choices: asks, fallback: "open" }),
      ...(isSent(item) || item?.withdrawn ? [named("withdrawn")] : []),
    ],
  }[section];
}

function card(section, item, place) {
  const [base, fields] = [[section, place], fieldsOf(section, item)];
  const remove = () => write(store.document[section].length > 1 ? base : [section], undefined);
  const field = ([name, fact]) =>
    plainField(fact, [...base, name], results.problems, { name: `${section} ${name}`, fallback: fact.fallback });
  const others = messagesAt((path) => startsWith(path, base) && !fields.some(([name]) => path[2] === name));
  return h(
    `div.entry.${section}`,
    { key: place },
    h("div.inputs", null, h("strong", null, section === "comments" && commentSubject(item)), fields.map(field), mistakes(others)),
    !(section === "objections" && isSent(item)) && iconButton("remove", t("remove"), remove),
  );
}

/** Comments are added at their findings. */
function entries(section) {
  const items = listOf(store.document[section]);
  function add({ target }) {
    const list = target.closest("fieldset");
    write([section], [...items, section === "objections" ? { id: crypto.randomUUID().slice(0, 8) } : {}]);
    [...list.querySelectorAll(".entry")].at(-1).querySelector("input").focus();
  }
  const wrong = messagesAt((path) => same(path, [section]));
  return h(
    "fieldset",
    null,
    h("legend", null, t(`review.${section}`)),
    mistakes(wrong),
    wrong.length > 0 && button(t("remove_entry"), () => write([section], undefined), { kind: "small" }),
    items.map((item, place) => card(section, item, place)),
    section === "comments"
      ? h("p.muted.small", null, t("review.comments_help"))
      : button([icon("add"), t(`review.add.${section}`)], add, { kind: "link" }),
  );
}

/** Returns the entries whose positions the designer's files do not have. */
function leftOver(isPending) {
  function line({ floor, position, text }) {
    const remove = () => attempt("not_changed", () => changeOnServer(position ? "remove_position" : "remove_floor", { floor, id: position }));
    const name = fullName({ floor, id: position });
    const isCase = results.items.some((item) => item.id === position && item.floor === floor);
    return h("div.entry", null, h("div.inputs", null, h("strong", null, name), h("p", null, text)), !isCase && iconButton("remove", `${t("remove")}: ${name}`, remove));
  }
  const found = results.outline.left_over.filter(({ pending }) => pending === isPending);
  return found.length > 0 && h("fieldset.left-over", null, h("legend", null, t(`review.part.${isPending ? "pending" : "gone"}`)), found.map(line));
}

export function ReviewScreen() {
  const pane = (...parts) => h("section", null, h("div.scroll", null, ...parts));
  return h(
    "main.review",
    null,
    h("div.bar", null, h("h1", { tabindex: -1 }, t("review.title")), h("span.muted", null, t("review.help"))),
    h(
      "div.panes",
      null,
      pane(statement("mandate"), entries("documents"), statement("conclusion"), statement("addressee"), sender(), logoChooser()),
      pane(leftOver(true), entries("objections"), entries("comments"), leftOver(false)),
      pane(previousRevision(), h(Objections)),
    ),
  );
}
