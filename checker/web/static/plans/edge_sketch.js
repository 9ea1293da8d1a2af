// A sketch which shows that the distance to a slab's edge is measured from the face of the column.

import { t } from "../base/words.js";
import { h } from "../ui/elements.js";

export const edgeSketch = () =>
  h(
    "figure.edge-sketch",
    null,
    h(
      "svg",
      { viewBox: "0 0 120 56", "aria-hidden": true },
      h("path.slab", { d: "M120 0H8v56h112" }),
      h("path.edge", { d: "M8 0v56" }),
      h("path.column", { d: "M58 13h30v30H58z" }),
      h("path.measure", { d: "M8 28h50M15 24l-7 4 7 4M51 24l7 4-7 4" }),
    ),
    h("figcaption", null, t("round.from_face")),
  );
