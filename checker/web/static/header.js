// The bar at the top of every screen, and the notices below it.

import { button, h, iconButton, region } from "./dom.js";
import { showDownloads } from "./downloads.js";
import { awaiting, chooseDrawing, drawingName } from "./drawing.js";
import { LANGUAGE_NAMES } from "./files.js";
import { asText } from "./paths.js";
import { totals } from "./results.js";
import { server } from "./server.js";
import { change, redo, store, undo } from "./store.js";
import { badge, known, t } from "./words.js";

const MOST_UNREAD = 200;
const MOST_DRAWINGS = 3;

function projectTools(screen, name, status, canUndo, canRedo) {
  const link = (target, label) =>
    h(
      "a",
      {
        href: `#${target}`,
        "aria-current": screen === target ? "page" : screen === "position" && target === "list" && "true",
        "data-key": target,
      },
      t(label),
    );
  return [
    h(
      "nav",
      null,
      link("start", "open"),
      link("questions", "round.title"),
      link("list", "positions"),
      link("floors", "floors.title"),
      link("project", "project"),
      link("review", "review.title"),
    ),
    h("span.name", null, name),
    h("span.total", { title: t("page.verdict") }, badge(status)),
    iconButton("undo", t("undo"), undo, { disabled: !canUndo, "data-key": "undo" }),
    iconButton("redo", t("redo"), redo, { disabled: !canRedo, "data-key": "redo" }),
    button(t("download"), showDownloads, { kind: "primary", "data-key": "download" }),
  ];
}

function unreadNotice(unread) {
  const accept = () =>
    change({ unread: [], notices: [...store.project.notices, ...unread.map((text) => t("was_unread", { text }))] });
  const more = unread.length > MOST_UNREAD && h("li", null, t("terminal.more", { count: unread.length - MOST_UNREAD }));
  const lines = h(
    "ul",
    { tabindex: 0 },
    unread.slice(0, MOST_UNREAD).map((text) => h("li", null, text)),
    more,
  );
  return h("div.notice", null, h("div", null, h("strong", null, t("unread")), lines), button(t("unread_done"), accept));
}

const drawingNotice = ([floor, file]) =>
  h(
    "div.notice",
    null,
    t("drawing.needed", { floor, file }),
    button(t("drawing.choose"), () => chooseDrawing(floor.trim())),
  );

export function header(onlanguage) {
  const option = (code) =>
    h("option", { value: code, lang: code, selected: code === known.language }, LANGUAGE_NAMES[code]);
  const onchange = (event) => onlanguage(event.target.value);
  const language = h(
    "select",
    { onchange, "aria-label": t("language"), "data-key": "language" },
    known.languages.map(option),
  );
  const [tools, notices] = [h("div.project-tools"), h("div", { role: "alert" })];
  const showTools = region(tools, (screen, ...rest) => screen && projectTools(screen, ...rest));
  const showNotices = region(notices, (online, failed, unread, drawings) => [
    !online && h("div.notice", null, t("offline")),
    failed && h("div.notice", null, t("not_kept")),
    unread?.length > 0 && unreadNotice(unread),
    drawings && JSON.parse(drawings).map(drawingNotice),
  ]);
  const brand = h("span.brand", null, h("img", { src: "/static/icon.svg", alt: "" }), "stanzcheck");

  function update() {
    const { project, place, past, future, keeper } = store;
    const name = project && (asText(project.document.project.name ?? "") || project.file);
    showTools(project && place.screen, name, project && totals().status, past.length > 0, future.length > 0);
    const drawings = project
      ? awaiting()
          .slice(0, MOST_DRAWINGS)
          .map((floor) => [asText(floor.id), drawingName(floor)])
      : [];
    showNotices(server.online, keeper?.failed, project?.unread, JSON.stringify(drawings));
  }
  return { node: h("header.top", null, h("div.strip", null, brand, tools, language), notices), update };
}
