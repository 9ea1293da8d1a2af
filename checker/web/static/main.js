// Starts the page, and keeps the screen in step with the project and its results.

import { arrange, button, h } from "./dom.js";
import { showDownloads } from "./downloads.js";
import { acceptDrops, LANGUAGE_NAMES } from "./files.js";
import { floorsScreen } from "./floors.js";
import { header } from "./header.js";
import { listScreen } from "./list.js";
import { positionScreen } from "./position.js";
import { projectScreen } from "./project.js";
import { questionsScreen } from "./questions.js";
import { fetchResults } from "./results.js";
import { reviewScreen } from "./review.js";
import { ask, server, watch } from "./server.js";
import { startScreen } from "./start.js";
import { recall, remember } from "./storage.js";
import { go, lastProject, notify, placeInAddress, redo, resume, store, subscribe, undo } from "./store.js";
import { toast } from "./toast.js";
import { complain, known, learn, reworded, t } from "./words.js";

const SCREENS = {
  start: startScreen,
  list: listScreen,
  project: projectScreen,
  position: positionScreen,
  questions: questionsScreen,
  floors: floorsScreen,
  review: reviewScreen,
};
const ADDRESS = "127.0.0.1";
let [top, screen, built, learned] = [null, null, {}, { run: null, count: 0 }];
/** Positions that only a plan brings all have the same place. */
let [guest, visit] = [null, 0];

async function speak(language) {
  learned.run = server.run;
  learn(language, await ask("definitions", null, language));
  learned = { run: server.run, count: learned.count + 1 };
  notify();
}

function chooseLanguage(language) {
  remember("language", language);
  speak(language).catch((error) => complain(t("language"), error));
}

function showTaken() {
  const again = button(t("continue_here"), () => location.reload(), { kind: "primary" });
  document.body.replaceChildren(h("main.start", null, h("h1", null, t("taken")), h("p", null, again)));
}

/** A screen is built once for its place, and then updated, so that fields keep their cursor. */
function render() {
  if (store.keeper?.taken) return showTaken();
  if (server.online && learned.run !== server.run) speak(known.language).catch(() => {});
  if (store.project?.wordings?.length && store.project.language !== known.language)
    store.project = reworded(store.project);
  // First, so that the server works while the page is drawn.
  fetchResults();
  const { place, keeper } = store;
  const { focus } = place;
  delete place.focus;
  if (place.guest && place.guest !== guest) [guest, visit] = [place.guest, visit + 1];
  const key = `${learned.count} ${keeper?.key} ${place.screen} ${place.position} ${place.screen === "position" && store.document.positions.length} ${visit}`;
  const [isNew, isFirst, focused] = [key !== built.key, !screen, document.activeElement?.dataset.key];
  if (built.count !== learned.count) top = header(chooseLanguage);
  if (isNew) screen = SCREENS[place.screen]();
  built = { key, count: learned.count };
  if (isNew) arrange(document.body, top.node, screen.node, toast, [...document.querySelectorAll("dialog, .chooser")]);
  top.update();
  screen.update();
  document.title = [screen.title(), "stanzcheck"].filter(Boolean).join(" · ");
  if (focus) screen.reveal?.(focus);
  else if (isNew && !isFirst && document.activeElement === document.body) {
    const twin = focused && document.querySelector(`[data-key="${CSS.escape(focused)}"]:enabled`);
    (twin || screen.node.querySelector("h1")).focus();
  }
}

function onkeydown(event) {
  if (!store.project || event.altKey || !(event.ctrlKey || event.metaKey) || document.querySelector("dialog")) return;
  const key = event.key.toLowerCase();
  const action = { z: event.shiftKey ? redo : undo, y: redo, s: showDownloads }[key];
  if (!action || (key !== "s" && event.target.type === "search")) return;
  event.preventDefault();
  action();
}

async function start() {
  const served = new URLSearchParams(location.search).get("lang");
  const wishes = [recall("language"), served, ...navigator.languages.map((tag) => tag.slice(0, 2))];
  const last = lastProject();
  await Promise.all([speak(wishes.find((code) => Object.hasOwn(LANGUAGE_NAMES, code)) ?? "en"), last && resume(last)]);
  subscribe(render);
  addEventListener("popstate", () => go(placeInAddress(), true));
  addEventListener("keydown", onkeydown);
  addEventListener("beforeunload", (event) => store.keeper?.exposed && !store.keeper.taken && event.preventDefault());
  acceptDrops();
  go(placeInAddress(), true);
  watch();
}

// A browser keeps projects for each address apart, so there must be only one.
if (location.hostname === ADDRESS) start();
else location.replace(Object.assign(new URL(location), { hostname: ADDRESS }));
