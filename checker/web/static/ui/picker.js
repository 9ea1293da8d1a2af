// A search box that offers facts, symbols or rules by name and title.

import { t } from "../base/words.js";
import { h, useId, useLayoutEffect, useState } from "./elements.js";
import { labelOf } from "./text.js";

const MOST = 30;

/** Leaves out case, accents and separators, so that VRd finds V_Rd, and VRdc finds V_Rd,c. */
const compact = (text) => text.normalize("NFD").replace(/[\p{M}_,]/gu, "").toLowerCase();

/** Returns a function that tells whether a text holds every word of the search. */
export function matcher(search) {
  const words = compact(search).split(/\s+/).filter(Boolean);
  return (text) => !words.length || ((plain) => words.every((word) => plain.includes(word)))(compact(text));
}

function bestMatches(candidates, text) {
  const [matches, exact, loose] = [matcher(text), text.replace(/[_,]/g, ""), compact(text)];
  const nearness = (name) => {
    const own = name.replace(/[_,]/g, "");
    return [own === exact, compact(own) === loose, own.startsWith(exact), true].indexOf(true);
  };
  const rank = ({ name, sign }) => Math.min(nearness(name), nearness(sign || name));
  const found = candidates.filter(({ name, sign, title }) => matches(`${name} ${sign ?? ""} ${title}`));
  return found.sort((a, b) => rank(a) - rank(b)).slice(0, MOST);
}

/** `candidates()` gives items with `name`, `title`, and perhaps `sign` and `purpose`, the likeliest first. */
export function Picker({ label, candidates, onpick }) {
  const id = useId();
  const [{ text, active }, set] = useState({ text: "" });
  const isOpen = active !== undefined;
  const offers = isOpen ? bestMatches(candidates(), text.trim()) : [];
  useLayoutEffect(() => void document.getElementById(`${id}-${active}`)?.scrollIntoView({ block: "nearest" }), [active]);

  function pick(offer) {
    set({ text: "" });
    onpick(offer);
  }

  function onkeydown(event) {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) set({ text, active: isOpen && offers.length ? (active + step + offers.length) % offers.length : 0 });
    else if (event.key === "Enter" && offers[active]) pick(offers[active]);
    else if (event.key === "Escape" && isOpen) set({ text });
    else return;
    event.preventDefault();
  }

  const search = ({ target }) => set({ text: target.value, active: 0 });
  const option = (offer, place) =>
    h(
      "li",
      { id: `${id}-${place}`, role: "option", "aria-selected": place === active, onclick: () => pick(offer) },
      h("span", null, labelOf(offer)),
      offer.purpose && h("small.muted", null, offer.purpose),
    );
  const keepFocus = (event) => event.preventDefault();
  return h(
    "div.picker",
    null,
    h("input", {
      type: "search",
      role: "combobox",
      value: text,
      placeholder: label,
      autocomplete: "off",
      spellcheck: false,
      "aria-label": label,
      "aria-controls": id,
      "aria-expanded": isOpen,
      "aria-activedescendant": offers[active] && `${id}-${active}`,
      oninput: search,
      onclick: search,
      onblur: () => set((state) => ({ text: state.text })),
      onkeydown,
    }),
    h(
      "ul.offers",
      { id, role: "listbox", "aria-label": label, hidden: !isOpen, tabindex: -1, onmousedown: keepFocus },
      offers.length ? offers.map(option) : isOpen && h("li.muted", null, t("no_match")),
    ),
  );
}
