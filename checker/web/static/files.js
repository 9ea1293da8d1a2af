// Files in and out.

import { h } from "./dom.js";
import { isDrawing, openDrawing } from "./drawing.js";
import { isPicture, useLogo } from "./logo.js";
import { readProject } from "./mapping.js";
import { isRecord, showRecord } from "./revisions.js";
import { ask, request } from "./server.js";
import { openProject } from "./store.js";
import { complain, known, t } from "./words.js";

export const LANGUAGE_NAMES = { en: "English", de: "Deutsch", fr: "Français", it: "Italiano" };

export function chooseFile(use) {
  const input = h("input.chooser", {
    type: "file",
    hidden: true,
    onchange: () => input.files[0] && use(input.files[0]),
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

export function openFile(file) {
  if (isDrawing(file)) return openDrawing(file);
  if (isPicture(file)) return useLogo(file);
  return attempt("not_opened", async () => {
    if (await isRecord(file)) return showRecord(file);
    const read = await readProject(file);
    if (read) await openProject(read.project, read.place);
  });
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
    const { files } = event.dataTransfer;
    if (files.length === 1) openFile(files[0]);
    else complain(t("not_opened"), { problems: [t("one_file")] });
  });
}
