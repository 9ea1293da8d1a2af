// Modal dialogs, and telling the user why something could not be done.

import { linesOf } from "../base/server.js";
import { t } from "../base/words.js";
import { button, h, iconButton, Markup, render } from "./elements.js";
import { listOfLines } from "./text.js";

/** Shows the component `Content`, which gets `close(result)`. Resolves to that result, or to undefined. */
export function dialog(kind, title, Content, props) {
  const node = Object.assign(document.createElement("dialog"), { className: kind });
  node.setAttribute("aria-label", title);
  let result;
  document.body.classList.remove("working");
  function close(value) {
    result = value;
    node.close();
  }
  // A click beside a dialog never throws away what was entered in it.
  node.onmousedown = ({ target }) => target === node && !node.querySelector("input, select, textarea") && close();
  const header = h("header", null, h("h2", null, title), iconButton("remove", t("close"), () => close()));
  render([header, h("div.content", null, h(Content, { ...props, close }))], document.body.appendChild(node));
  node.showModal();
  return new Promise((resolve) => {
    node.onclose = () => {
      render(null, node);
      node.remove();
      resolve(result);
    };
  });
}

export const complain = (title, error) =>
  dialog("complaint", title, ({ close }) => [
    listOfLines("ul", linesOf(error)),
    button(t("close"), () => close(), { autofocus: true }),
  ]);

/** Returns what `work` finds. If it fails, a dialog with the phrase `failure` as its title says why. */
export async function attempt(failure, work) {
  document.body.classList.add("working");
  try {
    return await work();
  } catch (error) {
    complain(t(failure), error);
  } finally {
    document.body.classList.remove("working");
  }
}

export function figure({ name, title, svg }) {
  const enlarge = () => dialog("figure", title, () => h(Markup, { text: svg }));
  const caption = h("figcaption", null, title, iconButton("fit", `${t("enlarge")}: ${title}`, enlarge));
  return h("figure", { key: name, "data-figure": name }, caption, h(Markup, { text: svg, onclick: enlarge }));
}
