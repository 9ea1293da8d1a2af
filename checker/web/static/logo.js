// The office's logo. The browser keeps it for all projects, and sends it with each download.

import { button, h, region } from "./dom.js";
import { attempt, chooseFile, upload } from "./files.js";
import { ask } from "./server.js";
import { recall, remember } from "./storage.js";
import { notify, store } from "./store.js";
import { t } from "./words.js";

let kept = recall("logo");

/** {name, data}, with the picture in Base64. */
export const logo = () => kept ?? undefined;

function keep(value) {
  if (!remember("logo", value)) throw Object.assign(new Error(), { problems: [t("logo.not_kept")] });
  kept = value;
  notify();
}

export const isPicture = (file) => store.place.screen === "review" && /\.(png|jpe?g|svg)$/i.test(file.name);
export const useLogo = (file) => attempt("logo.not_taken", async () => keep(await ask("logo", upload(file))));

export function logoChooser() {
  const line = h("div.options");
  const show = region(line, (name) => [
    h("span.filler", null, name ?? t("logo.none")),
    name && button(t("remove"), () => keep(null), { kind: "quiet" }),
    button(t("logo.choose"), () => chooseFile(useLogo)),
  ]);
  const node = h("fieldset", null, h("legend", null, t("logo.title")), line, h("p.muted.small", null, t("logo.help")));
  return { node, update: () => show(kept?.name) };
}
