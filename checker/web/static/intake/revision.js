// Taking a designer's file into the open project. The server's `offer` holds the review with that file in it.

import { listOf } from "../base/paths.js";
import { t } from "../base/words.js";
import { change } from "../project/store.js";
import { dialog } from "../ui/dialog.js";
import { button, checkbox, h, useState } from "../ui/elements.js";

/** Returns `take(place)`, and the `choice` of whether the file starts a new revision. */
export function useOffer(offer, name) {
  const [chosen, choose] = useState();
  const starts = Boolean(offer?.previous) && (chosen ?? offer.starts_revision);
  function take(place) {
    const { previous: old } = offer.document;
    const previous = starts ? offer.previous : offer.previous && old?.taken ? { ...old, since: [...listOf(old.since), name] } : old;
    change({ document: { ...offer.document, ...(previous && { previous }) } }, { place });
  }
  return { take, choice: offer?.previous && h("div.options.starts", null, checkbox(t("revise.starts"), starts, choose)) };
}

function Revision({ offer, name, place, canPart, close }) {
  const { take, choice } = useOffer(offer, name);
  const part = (key) =>
    offer[key].length > 0 && h(`section.${key}`, null, h("h3", null, t(`revise.${key}`)), h("p", null, offer[key].join(", ")));
  function accept() {
    close("taken");
    take(place);
  }
  return [
    h("p.muted", null, offer.replaces && `${t("revise.replaces", { file: offer.replaces })} `, t("revise.help")),
    ["changed", "added", "gone", "asked_again"].map(part),
    choice,
    h(
      "div.options.closing",
      null,
      canPart && button(t("revise.apart"), () => close("apart")),
      button(t("revise.accept"), accept, { kind: "primary" }),
    ),
  ];
}

/** Resolves to `taken`, to `apart` if the file is to start a project of its own, or to undefined. */
export const offerRevision = (offer, name, place, canPart) =>
  dialog("revising", t("revise.title", { file: name }), Revision, { offer, name, place, canPart });
