// The first screen: open a file, an example, a new project, or one that this browser has kept.

import { notify } from "../base/changes.js";
import { asText } from "../base/paths.js";
import { forget, recentProjects } from "../base/storage.js";
import { known, t } from "../base/words.js";
import { openBlank, openExample, openFiles, saveTemplate } from "../intake/opening.js";
import { closeProject, go, resume, store } from "../project/store.js";
import { attempt, dialog } from "../ui/dialog.js";
import { button, h, iconButton, useLayoutEffect, useState } from "../ui/elements.js";
import { chooseFile } from "../ui/files.js";

const Forgetting = ({ close }) => [
  h("p", null, t("forget_question")),
  h("div.options", null, button(t("remove"), () => close(true)), button(t("cancel"), () => close(), { autofocus: true })),
];

function recentLine({ key, file, name, time }, refresh) {
  const title = asText(name ?? "") || file;
  async function reopen() {
    if (store.keeper?.key !== key) await attempt("not_opened", () => resume(key));
    go({ screen: "list" });
  }
  async function remove() {
    if (!(await dialog("complaint", title, Forgetting))) return;
    if (store.keeper?.key === key) await closeProject();
    await forget(key);
    notify();
    refresh();
  }
  const when = new Date(time).toLocaleString(`${known.language}-CH`, { dateStyle: "medium", timeStyle: "short" });
  const label = [h("b", null, title), h("span.muted", null, `${file} · ${when}`)];
  return h("li", { key }, button(label, reopen, { kind: "offer" }), iconButton("remove", `${t("remove")}: ${title}`, remove));
}

export function StartScreen() {
  const [recent, setRecent] = useState([]);
  const refresh = () => void recentProjects().then(setRecent);
  useLayoutEffect(refresh, []);
  return h(
    "main.start",
    null,
    h("h1", { tabindex: -1 }, t("headline")),
    h("p.muted", null, t("private")),
    h(
      "section.dropzone",
      null,
      h("h2", null, t("drop")),
      h("p.muted", null, t("formats")),
      h(
        "div.options",
        null,
        button(t("choose_file"), () => chooseFile(openFiles, true), { kind: "primary" }),
        button(t("open_schedule"), () => openExample("schedule")),
        button(t("open_example"), () => openExample("project")),
        button(t("new_project"), openBlank),
      ),
      button(t("template"), saveTemplate, { kind: "link" }),
    ),
    recent.length > 0 && h("section.recent", null, h("h2", null, t("recent")), h("ul", null, recent.map((one) => recentLine(one, refresh)))),
    h("p.muted.small", null, `${t("basis")} stanzcheck ${known.version}`),
  );
}
