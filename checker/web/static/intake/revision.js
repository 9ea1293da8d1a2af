// Taking a designer's file into the open project. The server's `offer` holds the review with that file in it.

import { listOf } from "../base/paths.js";
import { ask } from "../base/server.js";
import { t } from "../base/words.js";
import { change, store } from "../project/store.js";
import { attempt, dialog } from "../ui/dialog.js";
import { button, checkbox, h, useState } from "../ui/elements.js";

/** Returns `take(place)`, which resolves to whether it did, and the `choice` of whether the file starts a new revision. */
export function useOffer(offer, name) {
  const [chosen, choose] = useState();
  const isRevision = Boolean(offer?.is_revision);
  const starts = isRevision && (chosen ?? offer.starts_revision);
  async function take(place) {
    const { previous: old } = offer.document;
    const present = starts ? (offer.present ?? (await ask("present", { ...store.project, file: offer.replaces }))) : {};
    const previous = present.taken ? { ...present, since: [name] } : isRevision && old?.taken ? { ...old, since: [...listOf(old.since), name] } : old;
    change({ document: { ...offer.document, ...(previous && { previous }) } }, { place });
    return true;
  }
  const choice = isRevision && h("div.options.starts", null, checkbox(t("revise.starts"), starts, choose));
  return { take: (place) => attempt("not_changed", () => take(place)), choice };
}

function Revision({ offer, name, place, canPart, close }) {
  const { take, choice } = useOffer(offer, name);
  const part = (key) =>
    offer[key].length > 0 && h(`section.${key}`, null, h("h3", null, t(`revise.${key}`)), h("p", null, offer[key].join(", ")));
  const accept = async () => (await take(place)) && close("taken");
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
