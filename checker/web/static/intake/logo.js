// The office's logo and address. The browser keeps them for all projects, and sends them with each download.

import { notify } from "../base/changes.js";
import { ask, refusal, upload } from "../base/server.js";
import { recall, remember } from "../base/storage.js";
import { t } from "../base/words.js";
import { store } from "../project/store.js";
import { attempt } from "../ui/dialog.js";
import { button, h } from "../ui/elements.js";
import { chooseFile } from "../ui/files.js";

let kept = recall("logo");

/** Returns {name, data}, with the picture in Base64. */
export const logo = () => kept ?? undefined;

export const keptSender = () => recall("sender") ?? "";
export const keepSender = (text) => remember("sender", text.trim() || null);

function keep(value) {
  if (!remember("logo", value)) throw refusal(t("logo.not_kept"));
  kept = value;
  notify();
}

export const isLogo = (file) => store.place.screen === "review" && /\.(png|jpe?g|svg)$/i.test(file.name);
export const takeLogo = (file) => attempt("logo.not_taken", async () => keep(await ask("logo", upload(file))));

export const logoChooser = () =>
  h(
    "fieldset",
    null,
    h("legend", null, t("logo.title")),
    h(
      "div.options",
      null,
      h("span.filler", null, kept?.name ?? t("logo.none")),
      kept && button(t("remove"), () => keep(null), { kind: "quiet" }),
      button(t("logo.choose"), () => chooseFile(takeLogo)),
    ),
    h("p.muted.small", null, t("logo.help")),
  );
