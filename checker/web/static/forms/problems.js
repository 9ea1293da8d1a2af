// Mistakes as a list, each with the way to its field.
//
// The server places a problem by `screen`, `floor`, `id`, `case` and `key`, and gives its `path` in the review if it
// stands there.

import { get } from "../base/paths.js";
import { t, titleOf } from "../base/words.js";
import { NOT_FACTS } from "../project/layers.js";
import { go, store, write } from "../project/store.js";
import { button, h, icon } from "../ui/elements.js";

const MOST = 30;

function item({ message, key, path, where, screen, floor, id, case: loadCase }) {
  const name = key.at(-1) ?? path?.at(-1);
  const isDefault = screen === "project" && key.length > 0;
  const title = [isDefault && t("defaults"), where, typeof name === "string" && titleOf(name)].filter(Boolean).join(" › ");
  const isHere = screen === store.place.screen;
  const follow = () => go({ screen, floor, id, case: loadCase ?? (isHere ? store.place.case : null), focus: [...key] }, isHere);
  const isName = screen === "position" && ["case", "id"].includes(`${key}`);
  const hasField = isName || key.length > 1 || (key.length === 1 && !NOT_FACTS.includes(name)) || (screen && !isHere);
  const isRemovable = !isName && typeof path?.at(-1) === "string" && get(store.document, path) !== undefined;
  return h(
    "li",
    null,
    hasField && title ? button(title, follow, { kind: "link" }) : h("strong", null, title),
    h("p", null, message),
    isRemovable && button(t("remove_entry"), () => write(path, undefined), { kind: "small" }),
  );
}

export function problemList(problems) {
  if (!problems.length) return null;
  const more = problems.length > MOST && h("li", null, t("terminal.more", { count: problems.length - MOST }));
  return h("div.problems", null, h("h3", null, icon("mistake"), t("no_result")), h("ul", null, problems.slice(0, MOST).map(item), more));
}
