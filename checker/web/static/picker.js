// A search box that offers facts, symbols or rules by name and title.

import { h, uniqueId } from "./dom.js";
import { labelOf, t } from "./words.js";

const MOST = 30;

export const folded = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

/** So that VRd finds V_Rd, and VRdc finds V_Rd,c. */
const compact = (text) => folded(text).replace(/[_,]/g, "");

/** Whether a text holds every word of the search. */
export function matcher(search) {
  const words = compact(search).split(/\s+/).filter(Boolean);
  return (text) => !words.length || ((plain) => words.every((word) => plain.includes(word)))(compact(text));
}

/** `candidates()` gives items with `name`, `title`, and perhaps `sign` and `purpose`, the likeliest first. */
export function picker(label, candidates, onpick) {
  const list = h("ul.offers", { id: uniqueId(), role: "listbox", "aria-label": label, hidden: true, tabindex: -1 });
  const input = h("input", {
    type: "search",
    role: "combobox",
    placeholder: label,
    autocomplete: "off",
    spellcheck: "false",
    "aria-label": label,
    "aria-controls": list.id,
    "aria-expanded": "false",
    oninput: search,
    onclick: search,
    onblur: () => reveal(false),
    onkeydown,
  });
  let [offers, active] = [[], 0];

  function reveal(shown) {
    list.hidden = !shown;
    input.setAttribute("aria-expanded", shown);
    if (!shown) input.removeAttribute("aria-activedescendant");
  }

  function activate(place) {
    active = (place + offers.length) % offers.length;
    offers.forEach((_, number) => list.children[number].setAttribute("aria-selected", number === active));
    input.setAttribute("aria-activedescendant", list.children[active].id);
    list.children[active].scrollIntoView({ block: "nearest" });
  }

  function search() {
    const [text, matches] = [input.value.trim(), matcher(input.value)];
    const [exact, loose] = [text.replace(/[_,]/g, ""), compact(text)];
    const nearness = (name) => {
      const own = name.replace(/[_,]/g, "");
      return [own === exact, compact(own) === loose, own.startsWith(exact), true].indexOf(true);
    };
    const rank = ({ name, sign }) => Math.min(nearness(name), nearness(sign || name));
    const found = candidates().filter(({ name, sign, title }) => matches(`${name} ${sign ?? ""} ${title}`));
    offers = found.sort((a, b) => rank(a) - rank(b)).slice(0, MOST);
    const option = (offer) =>
      h(
        "li",
        { id: uniqueId(), role: "option", onclick: () => pick(offer) },
        h("span", null, labelOf(offer)),
        offer.purpose && h("small.muted", null, offer.purpose),
      );
    list.replaceChildren(...(offers.length ? offers.map(option) : [h("li.muted", null, t("no_match"))]));
    reveal(true);
    if (offers.length) activate(0);
  }

  function pick(offer) {
    input.value = "";
    reveal(false);
    onpick(offer.name, offer);
  }

  function onkeydown(event) {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step && list.hidden) search();
    else if (step && offers.length) activate(active + step);
    else if (event.key === "Enter" && !list.hidden && offers.length) pick(offers[active]);
    else if (event.key === "Escape" && !list.hidden) reveal(false);
    else return;
    event.preventDefault();
  }

  list.addEventListener("mousedown", (event) => event.preventDefault());
  return h("div.picker", null, input, list);
}
