// The bar at the top of every screen, and the notices below it.

import { asText, listOf } from "../base/paths.js";
import { server } from "../base/server.js";
import { known, LANGUAGE_NAMES, t } from "../base/words.js";
import { chooseDrawing } from "../intake/drawing.js";
import { endTrial } from "../project/actions.js";
import { fullName, referenceOf } from "../project/entries.js";
import { results } from "../project/results.js";
import { changeOnServer, redo, store, undo } from "../project/store.js";
import { attempt } from "../ui/dialog.js";
import { button, h, iconButton, select } from "../ui/elements.js";
import { badge, listOfLines } from "../ui/text.js";
import { showDownloads } from "./downloads.js";

const MOST_UNREAD = 200;
const MOST_DRAWINGS = 3;
const LINKS = { start: "open", questions: "round.title", list: "positions", floors: "floors.title", project: "project", review: "review.title" };

function projectTools() {
  const { project, place, past, future } = store;
  function link([target, label]) {
    const current = place.screen === target ? "page" : place.screen === "position" && target === "list" ? "true" : undefined;
    return h("a", { href: `#${target}`, "aria-current": current, "data-key": target }, t(label));
  }
  return [
    h("nav", null, Object.entries(LINKS).map(link)),
    h("span.name", null, asText(project.document.project.name ?? results.outline.submitted.project?.name) || project.file),
    h("span.total", { title: t("page.verdict") }, badge(results.status)),
    iconButton("undo", t("undo"), undo, { disabled: !past.length }),
    iconButton("redo", t("redo"), redo, { disabled: !future.length }),
    button(t("download"), showDownloads, { kind: "primary", "data-key": "download" }),
  ];
}

const notice = (kind, content, ...actions) => h(`div.notice.${kind}`, null, content, h("span.options", null, ...actions));
const changer = (label, name, details) => button(label, () => attempt("not_changed", () => changeOnServer(name, details)));

function projectNotices() {
  const { unread, floors, renamed, left_over } = results.outline;
  const more = unread.length > MOST_UNREAD ? [t("terminal.more", { count: unread.length - MOST_UNREAD })] : [];
  const lines = h("div", null, h("strong", null, t("unread")), listOfLines("ul", [...unread.slice(0, MOST_UNREAD), ...more]));
  const tried = listOf(store.document.trial).map((entry) => fullName(referenceOf(entry)));
  const drawingNotice = ({ id, drawing }) =>
    notice("drawing", t("drawing.needed", { floor: id, file: drawing }), button(t("drawing.choose"), () => chooseDrawing(id)));
  const barsNotices = ({ id, bar_drawings }) =>
    bar_drawings.flatMap(({ file, is_read }) => (is_read ? [] : notice("drawing", t("drawing.bars_needed", { floor: id, file }), button(t("drawing.choose"), () => chooseDrawing(id)))));
  const renameNotice = (pair) =>
    notice(
      "renamed",
      t("renamed.question", pair),
      changer(t("renamed.yes"), "rename_floor", { floor: pair.old, name: pair.new }),
      changer(t("renamed.no"), "keep_apart", { floor: pair.old }),
    );
  return [
    store.keeper.failed && notice("storage", t("not_kept")),
    tried.length > 0 && notice("trial", t("trial.notice", { names: tried.join(", ") }), button(t("trial.end"), endTrial)),
    results.refusals && notice("refused", listOfLines("ul", results.refusals)),
    unread.length > 0 && notice("unread", lines, changer(t("unread_done"), "accept_unread")),
    floors.filter(({ lacks_drawing }) => lacks_drawing).slice(0, MOST_DRAWINGS).map(drawingNotice),
    floors.flatMap(barsNotices).slice(0, MOST_DRAWINGS),
    renamed.map(renameNotice),
    !renamed.length && left_over.some(({ pending }) => pending) && notice("left", h("a", { href: "#review" }, t("review.part.pending"))),
  ];
}

export function header(onlanguage) {
  const languages = known.languages.map((code) => [code, LANGUAGE_NAMES[code]]);
  return h(
    "header.top",
    null,
    h(
      "div.strip",
      null,
      h("span.brand", null, h("img", { src: "/static/icon.svg", alt: "" }), "stanzcheck"),
      h("div.project-tools", null, store.project && projectTools()),
      select(languages, known.language, onlanguage, { "aria-label": t("language") }),
    ),
    h("div", { role: "alert" }, !server.online && notice("offline", t("offline")), store.project && projectNotices()),
  );
}
