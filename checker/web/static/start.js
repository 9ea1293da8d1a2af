// The first screen: open a file, the example, a new project, or one that this browser has kept.

import { button, fill, h, iconButton } from "./dom.js";
import { chooseFile, openBlank, openExample, openFiles, saveTemplate } from "./files.js";
import { asText } from "./paths.js";
import { forget, recentProjects } from "./storage.js";
import { closeProject, go, notify, resume, store } from "./store.js";
import { dialog, known, t } from "./words.js";

export function startScreen() {
  const recent = h("section.recent");

  function confirmRemoval(key, title) {
    async function remove() {
      question.close();
      if (store.keeper?.key === key) await closeProject();
      await forget(key);
      notify();
      showRecent();
    }
    const answers = [button(t("remove"), remove), button(t("cancel"), () => question.close(), { autofocus: true })];
    const question = dialog("complaint", title, h("p", null, t("forget_question")), h("div.options", null, answers));
  }

  function line({ key, file, name, positions, time }) {
    const title = asText(name ?? "") || file;
    const reopen = async () => (store.keeper?.key === key || (await resume(key)), go({ screen: "list" }));
    const when = new Date(time).toLocaleString(`${known.language}-CH`, { dateStyle: "medium", timeStyle: "short" });
    const about = h("span.muted", null, `${file} · ${t("positions")}: ${positions} · ${when}`);
    const remove = iconButton("remove", `${t("remove")}: ${title}`, () => confirmRemoval(key, title));
    return h("li", null, button([h("b", null, title), about], reopen, { kind: "offer" }), remove);
  }

  async function showRecent() {
    const projects = await recentProjects();
    fill(recent, projects.length > 0 && [h("h2", null, t("recent")), h("ul", null, projects.map(line))]);
  }

  showRecent();
  const ways = h(
    "div.options",
    null,
    button(t("choose_file"), () => chooseFile(openFiles, true), { kind: "primary" }),
    button(t("open_example"), openExample),
    button(t("new_project"), openBlank),
  );
  const node = h(
    "main.start",
    null,
    h("h1", { tabindex: -1 }, t("headline")),
    h("p.muted", null, t("private")),
    h(
      "section.dropzone",
      null,
      h("h2", null, t("drop")),
      h("p.muted", null, t("formats")),
      ways,
      button(t("template"), saveTemplate, { kind: "link" }),
    ),
    recent,
    h("p.muted.small", null, `${t("basis")} stanzcheck ${known.version}`),
  );
  return { node, update() {}, title: () => "" };
}
