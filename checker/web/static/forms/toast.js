// A line that says what has just been done, and offers to undo it.

import { notify } from "../base/changes.js";
import { t } from "../base/words.js";
import { store, undo } from "../project/store.js";
import { button, h } from "../ui/elements.js";

const SECONDS = 10;
let said = {};

export function announce(text) {
  said = { text, project: store.project, until: Date.now() + 1000 * SECONDS };
  setTimeout(notify, 1000 * SECONDS + 50);
  notify();
}

export function toast() {
  const isShown = said.project === store.project && Date.now() < said.until;
  return h("div.toast", { role: "status" }, isShown && [said.text, button(t("undo"), undo, { kind: "link" })]);
}
