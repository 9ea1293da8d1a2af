// The cells of the designer's files that have changed since the review answered them.

import { t, titleOf, wordOf } from "../base/words.js";
import { keyOf } from "../project/entries.js";
import { results } from "../project/results.js";
import { changeOnServer } from "../project/store.js";
import { attempt } from "../ui/dialog.js";
import { button, h } from "../ui/elements.js";
import { listOfLines } from "../ui/text.js";

const quoted = (fact, text) => (text ? t("review.quoted", { text: wordOf(fact, text) }) : t("review.empty"));

/** Returns the old and new texts of a position, and the button that confirms its answers. `more` stands beside it. */
export function askedAgain({ floor, id }, more) {
  const cells = results.outline.asked_again.filter(({ reference }) => keyOf(reference) === keyOf({ floor, id }));
  const line = ({ fact, ...cell }) => t("review.cell", { fact: titleOf(fact), old: quoted(fact, cell.old), new: quoted(fact, cell.new) });
  const confirm = () => attempt("not_changed", () => changeOnServer("confirm", { floor, id }));
  return (
    cells.length > 0 &&
    h(
      "div.asked-again",
      null,
      h("p", null, t("review.confirm")),
      listOfLines("ul", cells.map(line)),
      h("div.actions", null, more, button(t("again.confirm"), confirm, { kind: "small" })),
    )
  );
}
