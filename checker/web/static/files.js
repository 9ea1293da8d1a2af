// Files in and out.

import { h } from "./dom.js";
import { isDrawing, openDrawing } from "./drawing.js";
import { isPicture, useLogo } from "./logo.js";
import { readProject } from "./mapping.js";
import { offerRevision } from "./revising.js";
import { isRecord, showRecord } from "./revisions.js";
import { ask, request } from "./server.js";
import { openProject, store } from "./store.js";
import { complain, known, t } from "./words.js";

export const LANGUAGE_NAMES = { en: "English", de: "Deutsch", fr: "Français", it: "Italiano" };

export function chooseFile(use, multiple = false) {
  const input = h("input.chooser", {
    type: "file",
    hidden: true,
    multiple,
    onchange: () => input.files[0] && use(...input.files),
  });
  // Outside the page, the browser may discard the input while its dialog is open.
  document.querySelector(".chooser")?.remove();
  document.body.append(input);
  input.click();
}

export async function attempt(failure, work) {
  document.body.classList.add("working");
  try {
    await work();
  } catch (error) {
    complain(t(failure), error);
  } finally {
    document.body.classList.remove("working");
  }
}

export function upload(file) {
  // A server that refuses an upload halfway looks to the browser like one that is gone.
  if (file.size > known.max_upload) {
    throw Object.assign(new Error(), { problems: [t("too_large", { size: Math.floor(known.max_upload / 1e6) })] });
  }
  const body = new FormData();
  body.append("file", file);
  return body;
}

/** One file, or a schedule or project with its drawing. */
export async function openFiles(...files) {
  const [file, drawing] = files.toSorted((a, b) => isDrawing(a) - isDrawing(b));
  const isPair = files.length === 2 && isDrawing(drawing) && !isDrawing(file) && !isPicture(file);
  if (drawing && !isPair) return complain(t("not_opened"), { problems: [t("one_file")] });
  if (isDrawing(file)) return openDrawing(file);
  if (isPicture(file)) return useLogo(file);
  let read = null;
  await attempt("not_opened", async () => {
    if (await isRecord(file)) return showRecord(file);
    read = await readProject(file);
    if (!read) return;
    if (store.place.screen === "start") return openProject(read.project, read.place);
    document.body.classList.remove("working");
    if (!(await offerRevision(read))) read = null;
  });
  if (read && drawing) await openDrawing(drawing);
}

export const openExample = () => attempt("not_opened", async () => openProject(await ask("example")));

export function openBlank() {
  const document = { format: known.format, project: {}, defaults: {}, positions: [{ id: "P1" }] };
  return openProject({ file: "project.yaml", document, notices: [], unread: [] }, { screen: "position", position: 0 });
}

export function save(blob, name) {
  const href = URL.createObjectURL(blob);
  h("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export const saveTemplate = () =>
  attempt("not_made", async () => save(await (await request("template")).blob(), "stanzcheck.xlsx"));

/** A file may be dropped anywhere on the page. */
export function acceptDrops() {
  const hasFiles = (event) => event.dataTransfer.types.includes("Files");
  addEventListener("dragover", (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    document.body.classList.add("dropping");
  });
  addEventListener("dragleave", () => document.body.classList.remove("dropping"));
  addEventListener("drop", (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    document.body.classList.remove("dropping");
    if (event.dataTransfer.files.length) openFiles(...event.dataTransfer.files);
  });
}
