// What the dialogs on a table's columns share. Nothing in them is chosen until the user chooses it.

import { button, fill, h, icon } from "./dom.js";
import { chooseFile, upload } from "./files.js";
import { ask } from "./server.js";
import { dialog, t } from "./words.js";

const MOST_VALUES = 4;

/** `options` are pairs of a value and its label, or of a group's label and such pairs. */
export function chooser(label, options, chosen, onchoose, { blank = t("mapping.choose"), optional = false } = {}) {
  const option = ([value, text]) =>
    Array.isArray(text)
      ? text.length > 0 && h("optgroup", { label: value }, text.map(option))
      : h("option", { value }, text);
  const onchange = () => onchoose(node.value || undefined);
  const node = h("select", { "aria-label": label, "data-key": label, onchange }, [["", blank], ...options].map(option));
  node.value = chosen ?? "";
  if (node.selectedIndex < 0) node.selectedIndex = 0;
  node.classList.toggle("wanting", !node.value && !optional);
  return node;
}

export const plain = (values) => values.map((value) => [value, value]);
const shortened = (value) => value.replace(/^([-−]?\d+[.,]\d{3})\d{3,}$/, "$1");
export const sample = (values) =>
  values.slice(0, MOST_VALUES).map(shortened).join(" · ") + (values.length > MOST_VALUES ? " …" : "");

export const unitChooser = (label, units, chosen, onchoose) =>
  chooser(`${label}, ${t("mapping.unit")}`, plain(units), chosen, onchoose, { blank: `${t("mapping.unit")}…` });

/** A click beside it does not throw the answers away. */
export function columnsDialog(kind, title, ...content) {
  const node = dialog(`columns.${kind}`, title, content);
  node.addEventListener("mousedown", (event) => event.target === node && event.stopImmediatePropagation(), true);
  return node;
}

export const signChooser = (label, chosen, onchoose) =>
  chooser(
    `${label}, ${t("mapping.sign")}`,
    [
      ["+1", t("mapping.same_sign")],
      ["-1", t("mapping.other_sign")],
    ],
    { 1: "+1", "+": "+1", "-": "-1", "−1": "-1" }[chosen] ?? chosen,
    onchoose,
    { blank: `${t("mapping.sign")}…` },
  );

/** Runs `work`, and lists in `place` why it could not be done. */
export async function reporting(place, work) {
  fill(place);
  document.body.classList.add("working");
  try {
    await work();
  } catch (error) {
    const lines = error.problems ?? [t("offline")];
    fill(place, h("div.mistakes", null, ...lines.map((line) => h("p", null, icon("mistake"), line))));
    place.scrollIntoView({ block: "nearest" });
  } finally {
    document.body.classList.remove("working");
  }
}

/** Takes a section, `mapping` or `reactions`, from a project that was saved with it. */
export function reuseButton(section, place, use) {
  async function read(file) {
    const sections = await ask("mapping", upload(file));
    if (!sections[section]) throw Object.assign(new Error(), { problems: [t("mapping.absent", { file: file.name })] });
    use(sections[section]);
  }
  return button(t("mapping.from_file"), () => chooseFile((file) => reporting(place, () => read(file))));
}
