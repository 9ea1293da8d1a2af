// A value or a finding, typeset as in the report, with all that it rests on.

import { button, h, markup } from "./dom.js";
import { about } from "./results.js";
import { ask } from "./server.js";
import { store } from "./store.js";
import { complain, dialog, t } from "./words.js";

/** `subject` is {symbol} or {rule}. `reveal(key)` leads to a field of the form. */
export async function showDerivation(subject, title, reveal) {
  const { position, case: loadCase } = store.place;
  let answer;
  try {
    answer = await ask("derivation", {
      ...about(store.document.positions[position]),
      case: loadCase,
      ...subject,
    });
  } catch (error) {
    return complain(t("derivation"), error);
  }
  // In a tree of its own, the report's style sheet and ours leave each other alone.
  const host = h("div");
  const root = host.attachShadow({ mode: "open" });
  const sheets = ["lines", "derivation"].map((name) => h("link", { rel: "stylesheet", href: `/static/${name}.css` }));
  root.append(...sheets, ...markup(answer.html));
  root.append(...answer.order.map((name) => root.getElementById(`step-${name}`)).filter(Boolean));
  const trail = [];
  const back = button(t("back"), () => visit(trail.pop()), { kind: "small", disabled: true });

  function visit(line) {
    root.querySelector(".current")?.classList.remove("current");
    line.classList.add("current");
    line.tabIndex = -1;
    line.focus({ preventScroll: true });
    line.scrollIntoView({ block: "center" });
    back.disabled = !trail.length;
  }

  root.addEventListener("click", (event) => {
    const link = event.target.closest("a");
    if (!link) return;
    event.preventDefault();
    trail.push(link.closest(".step, .finding"));
    visit(root.getElementById(link.getAttribute("href").slice(1)));
  });
  for (const name of answer.inputs) {
    const edit = () => (node.close(), reveal([name]));
    root
      .getElementById(`step-${name}`)
      ?.querySelector(".origin")
      .append(button(`${t("to_field")} →`, edit));
  }
  const node = dialog("derivation", `${t("derivation")}: ${title}`, host);
  node.querySelector("h2").after(h("span.muted", null, t("derivation_help")), back);
  root.querySelector(".step, .finding")?.classList.add("current");
}
