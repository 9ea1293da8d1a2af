// One line of a form: a label, a control, where the value comes from, and its mistakes.

import { asText, get } from "../base/paths.js";
import { t, wordOf } from "../base/words.js";
import { go, store, write } from "../project/store.js";
import { ChoiceControl, SetControl, TextControl } from "../ui/controls.js";
import { button, h, icon, iconButton, useId, useKept, useLayoutEffect, useRef } from "../ui/elements.js";
import { ListControl } from "../ui/items.js";
import { labelOf } from "../ui/text.js";

export function helpOf(fact) {
  const range = fact.range && t("sheet.range", { low: fact.range[0], high: fact.range[1] });
  return [fact.help, range].filter(Boolean).join(" ");
}

/** A mistake that arises during typing is shown a moment later, since the next key may mend it. */
function Mistake({ text }) {
  const isLate = useKept(() => document.activeElement.matches("input, textarea"));
  return h(isLate ? "p.late" : "p", null, icon("mistake"), text);
}

export const mistakes = (messages, id) =>
  h("div.mistakes", { id }, messages.length > 0 && h(Mistake, { text: [...new Set(messages)].join(" ") }));

function controlOf({ type, choices }) {
  if (type === "list") return ListControl;
  return type === "set" ? SetControl : choices?.length ? ChoiceControl : TextControl;
}

function takeFocus(node) {
  const group = node.closest("details");
  if (group) group.open = true;
  node.scrollIntoView({ block: "center" });
  const input = node.querySelector("input, select, textarea, button");
  input?.focus({ preventScroll: true });
  input?.select?.();
  node.animate([{ background: "#ffeaa0" }, { background: "transparent" }], 1400);
}

/**
 * `fact` needs a `title`, and takes the rest from a pack's definition where there is one. The field takes the cursor
 * when the place that is shown has its `name` as focus. What is not named here goes to the control.
 */
export function Field({ fact, name, messages = [], kind = "", aside, children, events, ...control }) {
  const [id, ref] = [useId(), useRef()];
  const focus = store.place.focus?.join(" ") === name && store.place.focus;
  useLayoutEffect(() => void (name && focus && takeFocus(ref.current)), [focus]);
  const isWide = ["list", "set"].includes(fact.type) || fact.multiline;
  const attributes = {
    id,
    "aria-labelledby": `${id}-label`,
    "aria-describedby": `${id}-mistakes ${id}-help`,
    "aria-invalid": fact.type === "list" ? undefined : messages.length > 0,
  };
  return h(
    "div",
    { ref, class: `field ${kind}${isWide ? " wide" : ""}${messages.length ? " invalid" : ""}`, "data-field": name, ...events },
    h("label", { id: `${id}-label`, for: id }, labelOf(fact)),
    h(controlOf(fact), { fact, choices: fact.choices, unit: fact.unit, multiline: fact.multiline, attributes, ...control }),
    h("span.aside", null, aside),
    mistakes(messages, `${id}-mistakes`),
    h("span", { id: `${id}-help`, hidden: true }, helpOf(fact)),
    children,
  );
}

/** Returns a field that belongs to one path in the review. */
export function plainField(fact, path, problems, more) {
  const messages = problems.filter((problem) => `${problem.path}` === `${path}`).map(({ message }) => message);
  const onwrite = (value, run) => write(path, value, { run });
  return h(Field, { key: `${path}`, fact, kind: "text", own: get(store.document, path) ?? undefined, onwrite, messages, ...more });
}

/** Returns a value of any fact in a few words. */
export const valueInWords = (name, value) =>
  Array.isArray(value) ? t("entries", { count: value.length }) : wordOf(name, asText(value));

/** A field of a fact, a claim or a waiver in the `layers` of a form. `derived` is the value that the rules give. */
export function LayeredField({ fact, path: key, layers, problems, derived, missing, ontouch, onfocus }) {
  const { own, from, behind, byCase, canToggle, tried, isOverridden } = layers.resolve(key);
  const hasNone = fact.choices?.some(([word]) => word === "none");
  const inherits = from !== undefined && behind !== null && (behind !== "none" || hasNone);
  const [origin, fallback] = [
    inherits && [from, fact.type === "list" ? "…" : asText(behind)],
    derived && ["derived", derived],
    fact.default != null && ["assumed", fact.default],
    from && [from, "none"],
    ["", ""],
  ].find(Boolean);

  function onwrite(value, run) {
    ontouch();
    layers.write(key, value, run);
  }

  function clear({ target }) {
    target.closest(".field").querySelector("input, select, textarea")?.focus();
    onwrite(undefined);
  }

  // The small buttons are left out of the way of the Tab key, and have keys of their own.
  function onkeydown(event) {
    if (!event.altKey || event.ctrlKey) return;
    if (event.code === "KeyL" && canToggle) layers.toggle(key);
    else if (event.code === "Delete") clear(event);
    else return;
    event.preventDefault();
  }

  function source() {
    const label = inherits ? t("back_to", { value: wordOf(fact.name, fallback) }) : t("clear");
    if (own !== undefined) return iconButton("remove", label, clear, { tabindex: -1 });
    const isLacking = missing && !inherits && (fact.default ?? "none") === "none";
    const mark = isLacking ? "missing" : origin === "assumed" && fallback === "none" ? "" : origin;
    if (mark !== "defaults") return mark && h(`span.source.${mark}`, null, t(`origin.${mark}`));
    const follow = () => go({ screen: "project", focus: key });
    return button(t("origin.defaults"), follow, { kind: "source", title: t("to_defaults"), tabindex: -1 });
  }

  const toggle = () => layers.toggle(key);
  const remark = (kind, phrase, value) => h(`small.${kind}`, null, t(phrase, { value: valueInWords(fact.name, value) }));
  return h(
    Field,
    {
      fact,
      name: key.join(" "),
      kind: `${missing ? "lacking" : ""}${origin === "designer" ? " designers" : ""}`,
      messages: layers.problemsAt(key, problems).map(({ message }) => message),
      events: { onkeydown, onfocusin: onfocus },
      aside: [
        source(),
        canToggle && iconButton("cases", t(byCase ? "by_case" : "for_all_cases"), toggle, { "aria-pressed": byCase, tabindex: -1 }),
      ],
      own,
      behind,
      inherits,
      onwrite,
      fallback: fallback === "none" && !fact.choices?.length ? t("formula.none") : fallback,
    },
    isOverridden && remark("overridden", "overridden", behind),
    own !== undefined && origin === "designer" && remark("overridden", "designer_gives", behind),
    tried !== undefined && remark("tried", "trial.value", tried),
  );
}
