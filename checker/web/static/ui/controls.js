// The inputs of the forms. `own` is the value that is written at their place, and `fallback` what holds without it.
// They call `onwrite(value, run)`, with undefined to take the value away. The keys typed in one visit share a `run`.

import { asText } from "../base/paths.js";
import { t } from "../base/words.js";
import { checkbox, h, useKept, useState } from "./elements.js";

const BARE_NUMBER = /^[+\-−]?[\d.,'’\s]*\d[.,]?(?:[eE][+-]?\d+)?$/;

/** A bare number always takes the field's `unit`, which stands behind it. Any other unit is a part of the text. */
export function TextControl({ own, fallback = "", onwrite, unit = "", multiline, attributes }) {
  const typed = useKept(() => ({}));
  const [run, setRun] = useState({});
  const number = (text) => text.slice(0, -unit.length).trim();
  const shown = (text) => (unit && text.endsWith(unit) && BARE_NUMBER.test(number(text)) ? number(text) : text);
  const isTyping = typed.run === run && typed.written === own;
  const [value, placeholder] = [isTyping ? typed.text : shown(asText(own)), shown(fallback)];
  const lacksUnit = !isTyping && value === asText(own);
  const hasUnit = value ? BARE_NUMBER.test(value.trim()) && !lacksUnit : !fallback || placeholder !== fallback;

  function oninput({ target }) {
    const text = target.value.trim();
    const written = unit && BARE_NUMBER.test(text) ? `${text} ${unit}` : text || undefined;
    Object.assign(typed, { run, written, text: target.value });
    onwrite(written, run);
  }
  // A window that loses the focus leaves it in the input.
  const onblur = ({ target }) => document.activeElement !== target && setRun({});
  const plain = { autocomplete: "off", spellcheck: false, "aria-description": unit || undefined };
  const focus = ({ target }) => target.previousSibling.focus();
  return h(
    "span.control",
    null,
    h(multiline ? "textarea" : "input", { ...plain, ...attributes, value, placeholder, oninput, onblur }),
    unit && h("span.unit", { "aria-hidden": true, onclick: focus }, hasUnit && unit),
  );
}

/** `choices` are pairs of a word and its label. A word that is not among them is shown as it was written. */
export function ChoiceControl({ own, fallback = "", inherits, onwrite, choices, attributes }) {
  const behind = choices.find(([word]) => word === fallback)?.[1] ?? fallback;
  const options = [[undefined, behind && `(${behind})`], ...choices];
  const absent = choices.some(([word]) => word === "none") ? null : "none";
  if (inherits || own === absent) options.push([absent, t("not_given")]);
  if (!options.some(([value]) => value === own)) options.push([own, own === null ? t("not_given") : asText(own)]);
  const onchange = ({ target }) => onwrite(options[target.selectedIndex][0]);
  const option = ([value, label]) => h("option", { value: asText(value), selected: value === own }, label);
  const kind = own !== undefined ? "" : fallback ? "unset filled" : "unset";
  return h("span.control", null, h("select", { ...attributes, class: kind, onchange }, options.map(option)));
}

/** Any number of the `choices` can be ticked. */
export function SetControl({ own, fallback = "", inherits, onwrite, choices, attributes }) {
  const words = (own === undefined ? fallback : asText(own)).toLowerCase().split(/[\s,;+/]+/);
  const isTicked = (word) => words.includes(word.toLowerCase());
  function toggle(word) {
    const ticked = choices.map(([other]) => other).filter((other) => isTicked(other) !== (other === word));
    onwrite(ticked.join(", ") || (inherits ? "none" : undefined));
  }
  const boxes = choices.map(([word, label]) => checkbox(label, isTicked(word), () => toggle(word)));
  return h("span.ticks", { role: "group", ...attributes }, boxes);
}
