// The engineer's comments, at the findings that they are about.

import { button, h, region, uniqueId } from "./dom.js";
import { asText, isMapping } from "./paths.js";
import { floorOf, nameOf } from "./scopes.js";
import { store, subscribe, write } from "./store.js";
import { dialog, known, t } from "./words.js";

const comments = () => (Array.isArray(store.document.comments) ? store.document.comments : []);

/** Whom and what a comment is about. */
export function commentSubject(comment) {
  const { rule, position, floor } = isMapping(comment) ? comment : {};
  const where = [floor, position ?? t("review.everywhere")].filter(Boolean).map(asText).join(" · ");
  const title = known.rules.get(rule)?.title ?? known.facts.get(asText(rule).replace(/^claim\./, ""))?.title;
  return [where, title ?? asText(rule)].filter(Boolean).join(": ");
}

/** Of the position that is shown. */
function shownPlace() {
  const position = store.document.positions[store.place.position];
  return { position: asText(position.id).trim(), floor: floorOf(position) || undefined };
}

/** Without a `comment`, a new one is written. An empty text removes it. */
function edit({ rule, title }, comment) {
  const [here, name] = [shownPlace(), uniqueId()];
  const text = h("textarea", { autofocus: true, "aria-label": t("review.comment") }, asText(comment?.text));
  const isGeneral = Boolean(comment) && !comment.position;
  const choices = [false, true].map((value) => h("input", { type: "radio", name, checked: value === isGeneral }));
  const labels = [t("review.only_here", { id: here.position }), t("review.everywhere")];

  function save() {
    const scope = choices[1].checked ? { floor: isGeneral ? comment.floor : undefined } : here;
    const stated = Object.entries({ rule, ...scope, text: text.value.trim() }).filter(([, value]) => value);
    const place = comment ? comments().indexOf(comment) : comments().length;
    const all = comments().toSpliced(place, 1, ...(text.value.trim() ? [Object.fromEntries(stated)] : []));
    node.close();
    write(["comments"], all.length ? all : undefined);
  }
  const scopes = choices.map((input, place) => h("label", null, input, labels[place]));
  const node = dialog(
    "comment",
    `${t("review.comment")}: ${title}`,
    h("span.control", null, text),
    h("div.options", null, scopes, button(t("floors.take"), save, { kind: "primary" })),
  );
}

const shown = new Map();

subscribe(() => {
  for (const [node, update] of shown) {
    if (node.isConnected && store.project && store.place.screen === "position") update();
    else if (!node.isConnected) shown.delete(node);
  }
});

/** The comments on a finding of the position that is shown. They keep themselves up to date. */
export function commentsOn(finding) {
  const node = h("div.comments");
  const show = region(node, (_, position, floor) => {
    const holds = (comment) =>
      comment?.rule === finding.rule &&
      ["", position].includes(nameOf(comment.position)) &&
      ["", floor ?? ""].includes(nameOf(comment.floor));
    const line = (comment) =>
      button(asText(comment.text), () => edit(finding, comment), { kind: "link", title: t("review.comment") });
    return comments().filter(holds).map(line);
  });
  function update() {
    const position = store.document.positions[store.place.position];
    if (position) show(store.document.comments, ...Object.values(shownPlace()));
  }
  update();
  shown.set(node, update);
  return node;
}

export const commentButton = (finding) =>
  button(t("review.add.comments"), () => edit(finding), { kind: "link", "data-key": `${finding.rule} comment` });
