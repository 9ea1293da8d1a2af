// The files that the page hands out.

import { button, h } from "./dom.js";
import { attempt, LANGUAGE_NAMES, save } from "./files.js";
import { logo } from "./logo.js";
import { request, server } from "./server.js";
import { store } from "./store.js";
import { dialog, known, t } from "./words.js";

const stem = () => store.project.file.replace(/\.[^.]*$/, "") || "project";

/** JSON needs no server. */
async function saveProject(kind) {
  const json = () => new Blob([JSON.stringify(store.project.document, null, 1)], { type: "application/json" });
  save(kind === "json" ? json() : await (await request(`project/${kind}`, store.project)).blob(), `${stem()}.${kind}`);
}

export function showDownloads() {
  const option = (code) => h("option", { value: code, selected: code === known.language }, LANGUAGE_NAMES[code]);
  const language = h("select", null, known.languages.map(option));
  const [allCases, unabridged] = [0, 1].map(() => h("input", { type: "checkbox" }));
  const status = h("p.muted", { role: "status" });

  const saveFrom = (route) => async (kind) => {
    const body = { ...store.project, all_cases: allCases.checked, unabridged: unabridged.checked, logo: logo() };
    const response = await request(`${route}/${kind}`, body, language.value);
    save(await response.blob(), `${stem()}-${t(`${route}_suffix`)}.${kind}`);
  };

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
  const { previous } = store.project;
  dialog(
    "downloads",
    t("download"),
    h("div.options", null, h("label", null, t("language"), language)),
    h("h3", null, t("report")),
    h("div.options", null, h("label", null, unabridged, t("unabridged")), h("label", null, allCases, t("all_cases"))),
    h("div.formats", null, known.reports.map(offer("export", saveFrom("report")))),
    h("h3", null, t("review.list"), previous && h("span.tag", null, t("record.numbered", { file: previous.file }))),
    h("div.formats", null, known.letters.map(offer("letter", saveFrom("letter")))),
    h("h3", null, t("project_file")),
    h("div.formats", null, ["xlsx", "yaml", "json"].map(offer("save", saveProject))),
    status,
  );
}
