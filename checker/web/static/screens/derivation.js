// A value or a finding, typeset as in the report, with all that it rests on.

import { ask } from "../base/server.js";
import { t } from "../base/words.js";
import { reveal } from "../project/store.js";
import { attempt, dialog } from "../ui/dialog.js";
import { button, h, parsed, useLayoutEffect, useRef, useState } from "../ui/elements.js";

const element = (tag, properties) => Object.assign(document.createElement(tag), properties);

function Derivation({ html, order, inputs, close }) {
  const host = useRef();
  const [trail, setTrail] = useState([]);

  function visit(line) {
    host.current.shadowRoot.querySelector(".current")?.classList.remove("current");
    line.classList.add("current");
    line.tabIndex = -1;
    line.focus({ preventScroll: true });
    line.scrollIntoView({ block: "center" });
  }

  useLayoutEffect(() => {
    // In a tree of its own, the report's style sheet and ours leave each other alone.
    const root = host.current.attachShadow({ mode: "open" });
    const sheet = (name) => element("link", { rel: "stylesheet", href: `/static/styles/${name}.css` });
    root.append(sheet("lines"), sheet("derivation"), ...parsed(html));
    root.append(...order.map((name) => root.getElementById(`step-${name}`)).filter(Boolean));
    root.addEventListener("click", (event) => {
      const link = event.target.closest("a");
      if (!link) return;
      event.preventDefault();
      setTrail((before) => [...before, link.closest(".step, .finding")]);
      visit(root.getElementById(link.getAttribute("href").slice(1)));
    });
    for (const name of inputs) {
      const toField = element("button", { textContent: `${t("to_field")} →`, onclick: () => close(name) });
      root.getElementById(`step-${name}`)?.querySelector(".origin").append(toField);
    }
    root.querySelector(".step, .finding")?.classList.add("current");
  }, []);

  function back() {
    visit(trail.at(-1));
    setTrail(trail.slice(0, -1));
  }
  const way = button(t("back"), back, { kind: "small", disabled: !trail.length });
  return [h("div.options.trail", null, h("span.muted.filler", null, t("derivation_help")), way), h("div", { ref: host })];
}

/** The `question` names the position, its load case, and a symbol or a rule. */
export async function showDerivation(question, title) {
  const answer = await attempt("derivation", () => ask("derivation", question));
  const name = answer && (await dialog("derivation", `${t("derivation")}: ${title}`, Derivation, answer));
  if (name) reveal([name]);
}
