// One line of a form: a label, a control, where the value comes from, and its mistakes.

import { choiceControl, setControl, textControl } from "./controls.js";
import { button, h, icon, iconButton, region, uniqueId } from "./dom.js";
import { listControl } from "./items.js";
import { messageOf } from "./layers.js";
import { asText } from "./paths.js";
import { go, write } from "./store.js";
import { labelOf, t, wordOf } from "./words.js";

function controlOf(fact, onwrite, attributes) {
  if (fact.type === "list") return listControl(onwrite, fact, attributes);
  if (fact.type === "set") return setControl(onwrite, fact.choices, attributes);
  if (fact.choices?.length) return choiceControl(onwrite, fact.choices, attributes);
  return textControl(onwrite, { unit: fact.unit, multiline: fact.multiline, ...attributes });
}

export function helpOf(fact) {
  const range = fact.range && t("sheet.range", { low: fact.range[0], high: fact.range[1] });
  return [fact.help, range].filter(Boolean).join(" ");
}

/** The frame of a field. `fact` needs a `title`, and takes the rest from a pack's definition where there is one. */
export function frame(fact, onwrite) {
  const [id, labelId] = [uniqueId(), uniqueId()];
  const mistakes = h("div.mistakes", { id: uniqueId() });
  const help = h("span", { id: uniqueId(), hidden: true }, helpOf(fact));
  const control = controlOf(fact, onwrite, {
    id,
    "aria-labelledby": labelId,
    "aria-describedby": `${mistakes.id} ${help.id}`,
  });
  const label = h("label", { id: labelId, for: id }, labelOf(fact));
  const aside = h("span.aside");
  const isWide = ["list", "set"].includes(fact.type) || fact.multiline;
  const node = h(isWide ? "div.field.wide" : "div.field", null, label, control.node, aside, mistakes, help);
  const isBeingTyped = () => node.contains(document.activeElement) && !mistakes.offsetHeight;
  const showMistakes = region(
    mistakes,
    (text) => text && h(isBeingTyped() ? "p.late" : "p", null, icon("mistake"), text),
  );

  function complain(messages) {
    showMistakes([...new Set(messages)].join(" "));
    node.classList.toggle("invalid", messages.length > 0);
    if (fact.type !== "list") control.input?.setAttribute("aria-invalid", messages.length > 0);
  }
  return { node, control, aside, complain, fact };
}

/** A field that belongs to one place in the document, and inherits nothing. */
export function plainField(fact, pathOf) {
  const field = frame(fact, (value, run) => write(pathOf(), value, { run }));
  field.node.classList.add("text");
  return field;
}

/** A field of a fact, a claim or a waiver, in the `layers` of a form. */
export function layeredField(fact, key, layers, ontouch) {
  function onwrite(value, run) {
    ontouch();
    write(layers.resolve(key).path, value, { run });
  }
  const field = frame(fact, onwrite);
  const remark = field.node.appendChild(h("small.overridden"));
  field.key = key;
  field.node.dataset.field = key.join(" ");

  function clear() {
    field.control.input?.focus();
    onwrite(undefined);
  }

  function originOf(origin, behind) {
    if (origin === "own")
      return iconButton("remove", behind ? t("back_to", { value: behind }) : t("clear"), clear, { tabindex: -1 });
    if (origin !== "defaults") return origin && h(`span.source.${origin}`, null, t(`origin.${origin}`));
    const follow = () => go({ screen: "project", focus: key });
    return button(t("origin.defaults"), follow, { kind: "source", title: t("to_defaults"), tabindex: -1 });
  }

  const showAside = region(field.aside, (origin, behind, byCase) => [
    originOf(origin, behind),
    byCase !== null &&
      iconButton("cases", t(byCase ? "by_case" : "for_all_cases"), () => layers.toggle(key), {
        "aria-pressed": `${byCase}`,
        "data-key": "toggle",
        tabindex: -1,
      }),
  ]);

  // The small buttons are left out of the way of the Tab key, and have keys of their own.
  field.node.addEventListener("keydown", (event) => {
    if (!event.altKey || event.ctrlKey) return;
    if (event.code === "KeyL" && layers.cases.length) layers.toggle(key);
    else if (event.code === "Delete") clear();
    else return;
    event.preventDefault();
  });

  const hasNone = fact.choices?.some(([word]) => word === "none");

  let shownFor = [];

  /** `derived` is the value that the rules give, and `missing` whether a finding waits for this one. */
  field.update = ({ problems, derived, missing }) => {
    const { own, from, behind, byCase } = layers.resolve(key);
    const [messages, isOverridden] = [layers.problemsAt(key, problems).map(messageOf), layers.isOverridden(key)];
    const inputs = [own, from, behind, byCase, derived, missing, `${messages}`, isOverridden, layers.cases.length];
    if (shownFor.length && inputs.every((input, place) => input === shownFor[place])) return;
    shownFor = inputs;
    const inherits = from !== undefined && behind !== null && (behind !== "none" || hasNone);
    const [origin, fallback] = [
      inherits && [from, fact.type === "list" ? "…" : asText(behind)],
      derived && ["derived", derived],
      fact.default != null && ["assumed", fact.default],
      from && [from, "none"],
      ["", ""],
    ].find(Boolean);
    const shown = fallback === "none" && !fact.choices?.length ? t("formula.none") : fallback;
    field.complain(messages);
    field.control.show(own, shown, inherits, behind);
    const isLacking = missing && own === undefined && !inherits && (fact.default ?? "none") === "none";
    const isSilent = own === undefined && origin === "assumed" && fallback === "none";
    const mark = own !== undefined ? "own" : isLacking ? "missing" : isSilent ? "" : origin;
    showAside(mark, inherits ? wordOf(fact.name, fallback) : "", layers.cases.length ? byCase : null);
    remark.textContent = isOverridden ? t("overridden", { value: wordOf(fact.name, asText(behind)) }) : "";
    field.node.classList.toggle("lacking", Boolean(missing));
  };
  return field;
}
