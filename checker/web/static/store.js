// The open project, its history, and the place in it that is shown.

import { put } from "./paths.js";
import { Keeper, recall, remember } from "./storage.js";

const UNDO_STEPS = 200;
const SCREENS = ["start", "questions", "project", "floors", "review"];
const listeners = [];

export const store = {
  /** {file, document, notices, unread}, never changed in place. */
  project: null,
  keeper: null,
  /**
   * {screen, position, case, floor}. A `guest` is a position that only a plan brings: it stands last in the document
   * while it is shown, and stays there only if it is edited.
   */
  place: { screen: "start" },
  past: [],
  future: [],
  get document() {
    return withGuest(this.place.guest);
  },
};

let hosted = {};

function withGuest(guest) {
  const { document } = store.project;
  if (!guest) return document;
  if (hosted.guest !== guest || hosted.document !== document)
    hosted = { guest, document, both: { ...document, positions: [...document.positions, guest] } };
  return hosted.both;
}

export const subscribe = (listener) => listeners.push(listener);
export const notify = () => listeners.forEach((listener) => listener());

function hashOf({ screen, position, case: loadCase, floor }) {
  if (screen === "floors" && floor) return `#floors/${encodeURIComponent(floor)}`;
  if (screen !== "position") return `#${screen}`;
  return `#position/${position + 1}${loadCase == null ? "" : `/${loadCase + 1}`}`;
}

function possible(place) {
  if (!store.project) return { screen: "start" };
  if (place.screen !== "position") return SCREENS.includes(place.screen) ? place : { screen: "list" };
  const guest = place.position === store.project.document.positions.length ? place.guest : undefined;
  const position = withGuest(guest).positions[place.position];
  // An analysis gives load cases to a position that lists none.
  const isCase = position?.cases ? position.cases[place.case] : place.case >= 0;
  return position ? { ...place, guest, case: isCase ? place.case : null } : { screen: "list" };
}

export function placeInAddress() {
  const [screen, position, loadCase] = location.hash.slice(1).split("/");
  if (screen === "floors") return { screen, floor: new URLSearchParams(`floor=${position ?? ""}`).get("floor") };
  return { screen, position: position - 1, case: loadCase - 1, guest: history.state?.guest };
}

let typing = null;

/** `replace` leaves no step in the browser's history. */
export function go(place, replace = false) {
  store.place = possible(place);
  const hash = hashOf(store.place);
  const { guest } = store.place;
  if (hash !== location.hash || JSON.stringify(guest) !== JSON.stringify(history.state?.guest))
    history[replace ? "replaceState" : "pushState"]({ guest }, "", hash);
  notify();
}

function become(project, place) {
  store.project = project;
  store.place = { ...store.place, guest: undefined };
  store.keeper.keep(project);
  go(place, place.screen === store.place.screen);
}

/** One step that can be undone. Changes with the same `run`, as the keys typed into one field, are one step. */
export function change(changes, { place = store.place, run = null } = {}) {
  if (store.keeper.taken) return;
  if (run === null || run !== typing) {
    store.past = [...store.past.slice(1 - UNDO_STEPS), { project: store.project, place: store.place }];
  }
  typing = run;
  store.future = [];
  const { document, ...rest } = { ...store.project, ...changes };
  const hasGuest = store.place.guest && document.positions.at(-1) === store.place.guest;
  become({ ...rest, document: hasGuest ? { ...document, positions: document.positions.slice(0, -1) } : document }, place);
}

export const write = (path, value, options) => change({ document: put(store.document, path, value) }, options);
export const endRun = () => (typing = null);

function travel(from, to) {
  const step = !store.keeper?.taken && from.pop();
  if (!step) return;
  to.push({ project: store.project, place: store.place });
  endRun();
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

/** The project that was open before stays among the recent ones. */
export async function openProject(project, place = { screen: "list" }) {
  await adopt(crypto.randomUUID(), async (keeper) => {
    keeper.keep(project);
    await keeper.write();
    return project;
  });
  go(place);
}

export const resume = (key) => adopt(key, (keeper) => keeper.load());

export function lastProject() {
  try {
    return sessionStorage.getItem("project") ?? recall("project");
  } catch {
    return null;
  }
}
