// What the dialogs on a table's columns share. Nothing in them is chosen until the user chooses it.

import { ask, linesOf, refusal, upload } from "../base/server.js";
import { t } from "../base/words.js";
import { button, h, icon, useState } from "../ui/elements.js";
import { chooseFile } from "../ui/files.js";

const MOST_VALUES = 4;

/** `options` are pairs of a value and its label, or of a group's label and such pairs. */
export function chooser(label, options, chosen, onchoose, { blank = t("mapping.choose"), optional = false } = {}) {
  const option = ([value, text]) =>
    Array.isArray(text) ? text.length > 0 && h("optgroup", { label: value }, text.map(option)) : h("option", { value }, text);
  const attributes = { "aria-label": label, value: chosen ?? "", onchange: ({ target }) => onchoose(target.value || undefined) };
  return h(chosen || optional ? "select" : "select.wanting", attributes, [["", blank], ...options].map(option));
}

export const plain = (values) => values.map((value) => [value, value]);
const shortened = (value) => value.replace(/^([-−]?\d+[.,]\d{3})\d{3,}$/, "$1");
export const sample = (values) =>
  values.slice(0, MOST_VALUES).map(shortened).join(" · ") + (values.length > MOST_VALUES ? " …" : "");

/** A unit that the table has `stated` holds unless another is chosen. */
export function unitChooser(label, units, chosen, onchoose, stated) {
  const blank = stated ? t("drawing.unit_of_file", { unit: stated }) : `${t("mapping.unit")}…`;
  return chooser(`${label}, ${t("mapping.unit")}`, plain(units), chosen, onchoose, { blank, optional: Boolean(stated) });
}

export function signChooser(label, chosen, onchoose) {
  const signs = [["+1", t("mapping.same_sign")], ["-1", t("mapping.other_sign")]];
  const sign = { 1: "+1", "+": "+1", "-": "-1", "−1": "-1" }[chosen] ?? chosen;
  return chooser(`${label}, ${t("mapping.sign")}`, signs, sign, onchoose, { blank: `${t("mapping.sign")}…` });
}

/** Returns `run(work)`, and the `lines` that say why the last work failed. They go with `clear()`. */
export function useComplaints() {
  const [lines, setLines] = useState([]);
  async function run(work) {
    setLines([]);
    document.body.classList.add("working");
    await work().catch((error) => setLines(linesOf(error)));
    document.body.classList.remove("working");
  }
  const ref = (node) => node?.scrollIntoView({ block: "nearest" });
  const shown = lines.length > 0 && h("div.mistakes", { ref }, lines.map((line) => h("p", null, icon("mistake"), line)));
  return { run, lines: h("div", { role: "alert" }, shown), clear: () => setLines([]) };
}

/** Returns the button that takes a section, `mapping` or `reactions`, from a project that was saved with it. */
export function reuseButton(section, run, use) {
  async function read(file) {
    const sections = await ask("mapping", upload(file));
    if (!sections[section]) throw refusal(t("mapping.absent", { file: file.name }));
    use(sections[section]);
  }
  return button(t("mapping.from_file"), () => chooseFile((file) => run(() => read(file))));
}
