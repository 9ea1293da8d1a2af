// The open project, its history, and the place in it that is shown.

import { notify } from "../base/changes.js";
import { asText, put } from "../base/paths.js";
import { ask } from "../base/server.js";
import { Keeper, recall, remember } from "../base/storage.js";
import { known } from "../base/words.js";

const UNDO_STEPS = 200;
const SCREENS = ["start", "questions", "list", "position", "project", "floors", "review"];
/** Marks a stored project whose document keeps the designer's files and the review apart. */
const LAYERED = { layered: true };

export const store = {
  /** {file, document, notices, unread}, never changed in place. The document is the review, with the files in it. */
  project: null,
  keeper: null,
  /** {screen, floor, id, case}. `focus` is the key of a field that is to get the cursor. A `visit` outlasts a change of the id. */
  place: { screen: "start" },
  past: [],
  future: [],
  get document() {
    return this.project.document;
  },
};

export const fileName = (path) => asText(path).split(/[\\/]/).at(-1);

export function blankProject(file, positions = []) {
  return { file, document: { format: known.format, project: {}, defaults: {}, positions }, notices: [], unread: [] };
}

export function addressOf({ screen, floor, id, case: loadCase }) {
  const parts = { floors: floor ? [floor] : [], position: [floor, id, ...(loadCase == null ? [] : [loadCase + 1])] };
  return `#${[screen, ...(parts[screen] ?? [])].map(encodeURIComponent).join("/")}`;
}

export function placeInAddress() {
  const decoded = (part) => new URLSearchParams(`part=${part}`).get("part");
  const [screen, floor, id, loadCase] = location.hash.slice(1).split("/").map(decoded);
  return { screen, floor, id, case: loadCase > 0 ? loadCase - 1 : null };
}

let visits = 0;

/** `replace` leaves no step in the browser's history. */
export function go(place, replace = false) {
  const exists = SCREENS.includes(place.screen) && (place.screen !== "position" || place.id !== undefined);
  store.place = !store.project ? { screen: "start" } : exists ? { visit: ++visits, ...place } : { screen: "list" };
  const address = addressOf(store.place);
  if (address !== location.hash) history[replace ? "replaceState" : "pushState"](null, "", address);
  notify();
}

/** Shows a field of the present screen, and puts the cursor into it. */
export const reveal = (key) => go({ ...store.place, focus: [...key] }, true);

function become(project, place) {
  store.project = project;
  store.keeper.keep(project);
  go(place, place.screen === store.place.screen);
}

const present = () => ({ project: store.project, place: { ...store.place, focus: undefined } });
let typing = null;

/** Makes one step that can be undone. Changes with the same `run`, as the keys typed into one field, are one step. */
export function change(changes, { place = store.place, run = null } = {}) {
  if (store.keeper.taken) return;
  if (run === null || run !== typing) store.past = [...store.past.slice(1 - UNDO_STEPS), present()];
  typing = run;
  store.future = [];
  become({ ...store.project, ...changes }, place);
}

export const write = (path, value, options) => change({ document: put(store.document, path, value) }, options);

/** Lets the server make a change to the review. It is made again if the user has edited meanwhile. */
export async function changeOnServer(name, details, options) {
  const { project, keeper } = store;
  const changes = await ask(`change/${name}`, { ...project, ...details });
  if (store.project === project) change(changes, options);
  else if (store.keeper === keeper) await changeOnServer(name, details, options);
}

function travel(from, to) {
  const step = !store.keeper?.taken && from.pop();
  if (!step) return;
  to.push(present());
  typing = null;
  become(step.project, step.place);
}

export const undo = () => travel(store.past, store.future);
export const redo = () => travel(store.future, store.past);

export async function closeProject() {
  await store.keeper?.close();
  Object.assign(store, { project: null, keeper: null, past: [], future: [], place: { screen: "start" } });
}

async function adopt(key, obtain) {
  await closeProject();
  const keeper = new Keeper(key, notify);
  const project = await obtain(keeper);
  if (!project) return keeper.close();
  Object.assign(store, { project, keeper });
  remember("project", key);
  // So that two tabs with two projects each find their own again.
  try {
    sessionStorage.setItem("project", key);
  } catch {}
}

async function stored(keeper, project) {
  keeper.keep({ ...project, ...LAYERED });
  await keeper.write();
  return keeper.project;
}

/** The project that was open before stays among the recent ones. */
export async function openProject(project, place = { screen: "list" }) {
  await adopt(crypto.randomUUID(), (keeper) => stored(keeper, project));
  go(place);
}

/** Opens a project that this browser has kept. The server takes one of an earlier release apart into its layers. */
export const resume = (key) =>
  adopt(key, async (keeper) => {
    const project = await keeper.load();
    return !project || project.layered ? project : stored(keeper, await ask("upgrade", project));
  });

export function lastProject() {
  try {
    return sessionStorage.getItem("project") ?? recall("project");
  } catch {
    return null;
  }
}
