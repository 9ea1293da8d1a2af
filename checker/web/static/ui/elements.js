// Describing elements for Preact, which draws only what has changed. Text is only ever added as text.

import { useLayoutEffect, useRef, useState } from "../vendor/hooks.js";
import { createElement } from "../vendor/preact.js";

export { useLayoutEffect, useRef, useState };
export { Fragment, render } from "../vendor/preact.js";

/** Returns a component, or an element named as `tag.class.class`. Children that are false, 0 or empty are left out. */
export function h(kind, attributes, ...children) {
  const present = children.map((child) => child || null);
  if (typeof kind !== "string") return createElement(kind, attributes, ...present);
  const [tag, ...classes] = kind.split(".");
  return createElement(tag, classes.length ? { ...attributes, class: classes.join(" ") } : attributes, ...present);
}

/** Returns an object that is made once, and lasts as long as the component is shown. */
export const useKept = (make) => useState(make)[0];

export function button(label, onclick, { kind, ...attributes } = {}) {
  return h(kind ? `button.${kind}` : "button", { type: "button", onclick, ...attributes }, label);
}

export const tab = (label, isChosen, onclick, attributes) =>
  button(label, onclick, { kind: "tab", "aria-pressed": isChosen, ...attributes });

/** `options` are pairs of a value, which may be of any type, and its label. */
export function select(options, chosen, onchoose, attributes) {
  const onchange = (event) => onchoose(options[event.target.selectedIndex][0]);
  const option = ([value, label]) => h("option", { value: `${value ?? ""}`, selected: value === chosen }, label);
  return h("select", { onchange, ...attributes }, options.map(option));
}

export const checkbox = (label, checked, onchoose) =>
  h("label", null, h("input", { type: "checkbox", checked, onchange: () => onchoose(!checked) }), label);

const ICONS = {
  undo: "M6 3 3 6l3 3M3 6h6.5a3.5 3.5 0 0 1 0 7H7",
  redo: "m10 3 3 3-3 3m3-3H6.5a3.5 3.5 0 0 0 0 7H9",
  previous: "M10 3 5 8l5 5",
  next: "m6 3 5 5-5 5",
  remove: "m4 4 8 8m0-8-8 8",
  add: "M8 3v10M3 8h10",
  less: "M3 8h10",
  fit: "M2 6V2h4m4 0h4v4m0 4v4h-4m-4 0H2v-4",
  copy: "M6 6h8v8H6zM3.5 10H2V2h8v1.5",
  cases: "M2 5.5 8 2.5l6 3-6 3zM2 8.3l6 3 6-3M2 11l6 3 6-3",
  pass: "m3 8.5 3.5 3.5L13 4.5",
  fail: "m4 4 8 8m0-8-8 8",
  open: "M5.2 5.7a2.8 2.8 0 1 1 4.3 2.4C8.5 8.7 8 9.2 8 10.3m0 2.7v.1",
  warn: "M8 3v6.5M8 13v.1",
  mistake: "m3 13 .7-3L11 2.7 13.3 5 6 12.3z",
  pending: "M3 8h.1M8 8h.1M13 8h.1",
  unchecked: "M4 8h8",
  excluded: "M4 12l8-8",
  unjudged: "M4 8h8",
};

export const icon = (name) => h("svg.icon", { viewBox: "0 0 16 16", "aria-hidden": true }, h("path", { d: ICONS[name] }));

export const iconButton = (name, label, onclick, attributes) =>
  button(icon(name), onclick, { kind: "plain", title: label, "aria-label": label, ...attributes });

/** Returns the nodes of SVG or MathML that the server made, with all text in it escaped. */
export const parsed = (text) => [...new DOMParser().parseFromString(text, "text/html").body.childNodes];

export function Markup({ text, ...attributes }) {
  const ref = useRef();
  useLayoutEffect(() => ref.current.replaceChildren(...parsed(text)), [text]);
  return h("div", { ref, ...attributes });
}

let counter = 0;
export const useId = () => useKept(() => `id${++counter}`);
