// Projects kept in the browser.
//
// IndexedDB has room for a whole building, but writes in its own time. So each edit also goes at once into a
// small journal in localStorage, which is replayed if the page was closed before the project was written.

import { difference, patched } from "./paths.js";

const PATIENCE = 400;
let database;

async function transact(mode, work) {
  database ??= new Promise((resolve, reject) => {
    const request = indexedDB.open("stanzcheck", 1);
    request.onupgradeneeded = () => ["projects", "titles"].map((name) => request.result.createObjectStore(name));
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
  const transaction = (await database).transaction(["projects", "titles"], mode);
  const request = work(transaction.objectStore("projects"), transaction.objectStore("titles"));
  return new Promise((resolve, reject) => {
    transaction.oncomplete = () => resolve(request?.result);
    transaction.onabort = () => reject(transaction.error);
  });
}

/** Returns a small value that outlasts the page, or null if there is none or the browser keeps nothing. */
export function recall(key) {
  try {
    return JSON.parse(localStorage.getItem(key));
  } catch {
    return null;
  }
}

/** Returns whether there was room. */
export function remember(key, value) {
  try {
    if (value === null) localStorage.removeItem(key);
    else localStorage.setItem(key, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

export async function recentProjects() {
  const found = await transact("readonly", (_, titles) => titles.getAll()).catch(() => []);
  return found.sort((a, b) => b.time - a.time);
}

export async function forget(key) {
  await transact("readwrite", (...stores) => stores.map((store) => store.delete(key))[0]);
  remember(`questions ${key}`, null);
  remember(`journal ${key}`, null);
}

/** Keeps one project. Only one tab may, so the latest to ask takes it from the others. */
export class Keeper {
  journal = [];
  count = 0;
  /** Whether a reload would lose an edit now, and whether the browser has refused to store the project. */
  exposed = false;
  failed = false;
  taken = false;

  constructor(key, onchange) {
    Object.assign(this, { key, onchange });
    const held = new Promise((resolve) => {
      this.release = resolve;
    });
    this.locked = new Promise((granted) => {
      const hold = () => {
        granted();
        return held;
      };
      navigator.locks.request(`project ${key}`, { steal: true }, hold).catch(() => {
        clearTimeout(this.timer);
        this.taken = true;
        granted();
        onchange();
      });
    });
  }

  /** Returns the project as it was last edited, or undefined. */
  async load() {
    await this.locked;
    // The journal first: it is only shortened after the project has been written.
    const journal = recall(`journal ${this.key}`) ?? [];
    const stored = await transact("readonly", (projects) => projects.get(this.key)).catch(() => undefined);
    if (!stored) return undefined;
    ({ project: this.project, count: this.count } = stored);
    for (const edit of journal.filter(({ count }) => count > stored.count)) {
      if (edit.count !== this.count + 1) break;
      // The journal of an earlier release leaves out the schedule as it was read.
      this.project = { read: this.project.read, ...edit.project, document: patched(this.project.document, edit.patch) };
      this.journal.push(edit);
      this.count++;
    }
    return this.project;
  }

  keep(project) {
    const { document, ...rest } = project;
    const before = this.project;
    this.project = project;
    this.count++;
    if (before) this.journal.push({ count: this.count, project: rest, patch: difference(before.document, document) });
    this.exposed = !before || this.failed || !remember(`journal ${this.key}`, this.journal);
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.write(), this.exposed ? 0 : PATIENCE);
  }

  async write() {
    clearTimeout(this.timer);
    const { key, project, count } = this;
    const title = { key, file: project.file, name: project.document.project.name, time: Date.now() };
    try {
      await transact("readwrite", (projects, titles) => {
        projects.put({ project, count }, key);
        titles.put(title, key);
      });
      this.journal = this.journal.filter((edit) => edit.count > count);
      if (!this.taken) remember(`journal ${key}`, this.journal.length ? this.journal : null);
      this.exposed &&= count < this.count;
      this.failed = false;
    } catch {
      this.exposed = this.failed = true;
    }
    this.onchange();
  }

  async close() {
    if (this.journal.length && !this.taken) await this.write();
    this.release();
  }
}
