// The files that the page hands out. None of them holds a trial.

import { listOf, put } from "../base/paths.js";
import { request, server } from "../base/server.js";
import { known, LANGUAGE_NAMES, t } from "../base/words.js";
import { keptSender, logo } from "../intake/logo.js";
import { store } from "../project/store.js";
import { attempt, dialog } from "../ui/dialog.js";
import { button, checkbox, h, select, useState } from "../ui/elements.js";
import { save } from "../ui/files.js";

const stem = () => store.project.file.replace(/\.[^.]*$/, "") || "project";

/** JSON needs no server. */
async function saveProject(kind) {
  const json = () => new Blob([JSON.stringify(put(store.document, ["trial"], undefined), null, 1)], { type: "application/json" });
  const name = kind === "review" ? `${stem()}-${t("review_suffix")}.yaml` : `${stem()}.${kind}`;
  save(kind === "json" ? json() : await (await request(`project/${kind}`, store.project)).blob(), name);
}

function Downloads() {
  const [options, setOptions] = useState({ language: known.language, all_cases: false, unabridged: false });
  const [isBusy, setBusy] = useState(false);
  const set = (name) => (value) => setOptions({ ...options, [name]: value });

  const saveFrom = (route) => async (kind) => {
    const sender = store.document.project?.sender || keptSender() || undefined;
    const document = put(store.document, ["project", "sender"], sender);
    const response = await request(`${route}/${kind}`, { ...store.project, ...(sender && { document }), ...options, logo: logo() }, options.language);
    save(await response.blob(), `${stem()}-${t(`${route}_suffix`)}.${kind}`);
  };

  const offer = (what, work) => (kind) => {
    async function onclick() {
      setBusy(true);
      await attempt("not_made", () => work(kind));
      setBusy(false);
    }
    const label = [h("b", null, kind === "review" ? t("review.title") : kind.toUpperCase()), t(`${what}.${kind}`)];
    const disabled = !server.online && (what !== "save" || kind !== "json");
    return button(label, onclick, { kind: "offer", disabled, "data-download": `${what} ${kind}` });
  };
  const { previous, sources, trial } = store.document;
  const languages = known.languages.map((code) => [code, LANGUAGE_NAMES[code]]);
  // A workbook has no place for other files, nor for the previous revision.
  const kinds = [...(listOf(sources).length ? ["review"] : previous ? [] : ["xlsx"]), "yaml", "json"];
  return [
    trial && h("p.outcome-line.warn", null, t("trial.left_out")),
    h("div.options", null, h("label", null, t("language"), select(languages, options.language, set("language")))),
    h("h3", null, t("report")),
    h("div.options", null, ["unabridged", "all_cases"].map((name) => checkbox(t(name), options[name], set(name)))),
    h("div.formats", null, known.reports.map(offer("export", saveFrom("report")))),
    h("h3", null, t("review.list"), previous?.file && h("span.tag", null, t("record.numbered", { file: previous.file }))),
    h("div.formats", null, known.letters.map(offer("letter", saveFrom("letter")))),
    h("h3", null, t("project_file")),
    h("div.formats", null, kinds.map(offer("save", saveProject))),
    h("p.muted", { role: "status" }, isBusy && t("preparing")),
  ];
}

export const showDownloads = () => dialog("downloads", t("download"), Downloads);
