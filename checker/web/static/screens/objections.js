// The objections as the letter will number them, and what the checker has to settle before signing.

import { Answer } from "../base/answer.js";
import { listOf } from "../base/paths.js";
import { ask } from "../base/server.js";
import { t } from "../base/words.js";
import { QUIET, results } from "../project/results.js";
import { addressOf, store, write } from "../project/store.js";
import { button, h } from "../ui/elements.js";
import { badge, rich } from "../ui/text.js";

/** It takes a check of the whole project, so the screens share it. */
const answer = new Answer();
let isUnfolded = true;

function found() {
  const { positions, defaults, floors, objections, comments, previous, sources, renamed, mapping, reactions } = store.document;
  const isJudged = ["pass", "open", "fail"].includes(results.status);
  const inputs = [store.keeper.key, positions, defaults, floors, objections, comments, previous, sources, renamed, mapping, reactions];
  const work = async () => ({ key: inputs[0], all: await ask("objections", { ...store.project, with_own_points: true }) });
  const { value, problems } = answer.of(inputs, isJudged && work, QUIET);
  const all = value?.key === store.keeper.key ? value.all : undefined;
  const waiting = problems?.[0] ?? t(all ? "review.no_objections" : `status.${isJudged ? "pending" : results.status}`);
  return { theirs: all?.filter(({ number }) => number) ?? [], own: all?.filter(({ number }) => !number) ?? [], waiting };
}

function linked({ title, worst }) {
  const item = worst && results.items.find(({ floor, id }) => floor === worst.floor && id === worst.id);
  return item ? h("a", { href: addressOf({ screen: "position", ...item.reference }) }, rich(title)) : rich(title);
}

const sentences = (lines) => lines?.length > 0 && h("p", null, lines.map(([plain, ours]) => [plain, rich(ours), " "]));

/** The comment that moves a point into the letter is its request, which the checker may reword. */
function mover({ worst }) {
  const comment = { rule: worst.rule, text: t("letter.ask.open"), ask: "yes" };
  return button(t("signing.move"), () => write(["comments"], [...listOf(store.document.comments), comment]), { kind: "small" });
}

function inFull(objection, place) {
  const { number, status, positions, state, facts, request } = objection;
  return h(
    `li.finding.${status || "waived"}`,
    { key: place },
    h("div.line", null, number > 0 && h("b", null, `${number}`), h("span.title", null, linked(objection)), status && badge(status)),
    h("p.muted", null, [positions, state].filter(Boolean).join(" · ")),
    sentences(facts),
    !number && [sentences(request), h("div.actions", null, mover(objection))],
  );
}

export function Objections() {
  const { theirs, own, waiting } = found();
  const part = (title, kind, ...content) => h("fieldset", null, h("legend", null, t(title)), h(`div.${kind}`, null, ...content));
  return [
    part("review.list", "objection-list", theirs.length ? h("ul", null, theirs.map(inFull)) : h("p.muted", null, waiting)),
    own.length > 0 && part("signing.title", "signing-list", h("p.muted.small", null, t("signing.help")), h("ul", null, own.map(inFull))),
  ];
}

/** A line for each, to stand with the table of positions. */
export function WhatMatters() {
  const { theirs, own } = found();
  const standing = theirs.filter(({ status }) => status);
  const line = (one, place) =>
    h("li", { key: place }, h("b", null, `${one.number || "–"}`), h("span", null, linked(one), " ", h("span.muted", null, one.positions)));
  const counts = [standing.length > 0 && `${t("review.list")} (${standing.length})`, own.length > 0 && `${t("signing.title")} (${own.length})`];
  const ontoggle = ({ target }) => {
    isUnfolded = target.open;
  };
  return h(
    "details.what-matters",
    { open: isUnfolded, ontoggle },
    h("summary", null, counts.filter(Boolean).join(" · ") || t("review.list")),
    h("ul", null, standing.map(line), own.length > 0 && h("li.heading", null, t("signing.title")), own.map((one, place) => line(one, -1 - place))),
  );
}
