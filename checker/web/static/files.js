// Files in and out.

import { button, h } from "./dom.js";
import { isDrawing, openDrawing } from "./drawing.js";
import { readProject } from "./mapping.js";
import { ask, request, server } from "./server.js";
import { openProject, store } from "./store.js";
import { complain, dialog, known, t } from "./words.js";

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
  return attempt("not_opened", async () => {
    const read = await readProject(file);
    if (read) await openProject(read.project, read.place);
  });
}

export const openExample = () => attempt("not_opened", async () => openProject(await ask("example")));

export function openBlank() {
  const document = { format: known.format, project: {}, defaults: {}, positions: [{ id: "P1" }] };
  return openProject({ file: "project.yaml", document, notices: [], unread: [] }, { screen: "position", position: 0 });
}

function save(blob, name) {
  const href = URL.createObjectURL(blob);
  h("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

const stem = () => store.project.file.replace(/\.[^.]*$/, "") || "project";

export const saveTemplate = () =>
  attempt("not_made", async () => save(await (await request("template")).blob(), "stanzcheck.xlsx"));

/** JSON needs no server. */
async function saveProject(kind) {
  const json = () => new Blob([JSON.stringify(store.document, null, 1)], { type: "application/json" });
  save(kind === "json" ? json() : await (await request(`project/${kind}`, store.project)).blob(), `${stem()}.${kind}`);
}

export function showDownloads() {
  const option = (code) => h("option", { value: code, selected: code === known.language }, LANGUAGE_NAMES[code]);
  const language = h("select", null, known.languages.map(option));
  const allCases = h("input", { type: "checkbox" });
  const status = h("p.muted", { role: "status" });

  async function saveReport(kind) {
    const response = await request(`report/${kind}`, { ...store.project, all_cases: allCases.checked }, language.value);
    save(await response.blob(), `${stem()}-${t("report_suffix")}.${kind}`);
  }

  const offer = (what, work) => (kind) => {
    async function onclick() {
      status.textContent = t("preparing");
      await attempt("not_made", () => work(kind));
      status.textContent = "";
    }
    const label = [h("b", null, kind.toUpperCase()), t(`${what}.${kind}`)];
    const disabled = !server.online && (what !== "save" || kind !== "json");
    return button(label, onclick, { kind: "offer", disabled, "data-download": `${what} ${kind}` });
  };
  dialog(
    "downloads",
    t("download"),
    h("h3", null, t("report")),
    h("div.options", null, h("label", null, t("language"), language), h("label", null, allCases, t("all_cases"))),
    h("div.formats", null, known.reports.map(offer("export", saveReport))),
    h("h3", null, t("project_file")),
    h("div.formats", null, ["xlsx", "yaml", "json"].map(offer("save", saveProject))),
    status,
  );
}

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
