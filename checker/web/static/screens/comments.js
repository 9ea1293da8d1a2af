// The engineer's comments, at the findings that they are about.

import { asText, isMapping, listOf, nameOf } from "../base/paths.js";
import { known, t } from "../base/words.js";
import { results } from "../project/results.js";
import { store, write } from "../project/store.js";
import { dialog } from "../ui/dialog.js";
import { button, h, useState } from "../ui/elements.js";

const comments = () => listOf(store.document.comments);

/** A bay or another part of a slab has an English id, and a name in the page's language. */
const shownAs = (floor, id) => results.items.find((item) => item.id === id && (!floor || item.floor === floor))?.row.name ?? id;

/** Returns whom and what a comment is about. */
export function commentSubject(comment) {
  const { rule, position, floor } = isMapping(comment) ? comment : {};
  const where = [floor, position ? shownAs(floor, position) : t("review.everywhere")].filter(Boolean).map(asText).join(" · ");
  const title = known.rules.get(rule)?.title ?? known.facts.get(asText(rule).replace(/^claim\./, ""))?.title;
  return [where, title ?? asText(rule)].filter(Boolean).join(": ");
}

/** Without a `comment`, a new one is written. An empty text removes it. */
function CommentEditor({ rule, comment, close }) {
  const { floor, id } = store.place;
  const wasGeneral = Boolean(comment) && !comment.position;
  const [text, setText] = useState(asText(comment?.text));
  const [isGeneral, setGeneral] = useState(wasGeneral);

  function save() {
    const scope = isGeneral ? { floor: wasGeneral && comment.floor } : { position: id, floor };
    const stated = Object.entries({ rule, ...scope, text: text.trim(), ask: comment?.ask }).filter(([, value]) => value);
    const place = comment ? comments().indexOf(comment) : comments().length;
    const all = comments().toSpliced(place, 1, ...(text.trim() ? [Object.fromEntries(stated)] : []));
    close();
    write(["comments"], all.length ? all : undefined);
  }
  const scope = (value, label) =>
    h("label", null, h("input", { type: "radio", name: "scope", checked: value === isGeneral, onchange: () => setGeneral(value) }), label);
  const oninput = ({ target }) => setText(target.value);
  return [
    h("span.control", null, h("textarea", { autofocus: true, "aria-label": t("review.comment"), value: text, oninput })),
    h(
      "div.options",
      null,
      scope(false, t("review.only_here", { id: shownAs(floor, id) })),
      scope(true, t("review.everywhere")),
      button(t("floors.take"), save, { kind: "primary" }),
    ),
  ];
}

const edit = ({ rule, title }, comment) => dialog("comment", `${t("review.comment")}: ${title}`, CommentEditor, { rule, comment });

/** Returns the comments on a finding of the position that is shown. */
export function commentsOn(finding) {
  const { floor, id } = store.place;
  const holds = (comment) =>
    comment?.rule === finding.rule && ["", id].includes(nameOf(comment.position)) && ["", floor].includes(nameOf(comment.floor));
  const line = (comment) => button(asText(comment.text), () => edit(finding, comment), { kind: "link", title: t("review.comment") });
  return h("div.comments", null, comments().filter(holds).map(line));
}

export const commentButton = (finding) => button(t("review.add.comments"), () => edit(finding), { kind: "link" });
