// The preview of a drawing: its layers in the colours of their roles, and then the plan as it was read.

import { h, svg } from "./dom.js";
import { planElements } from "./floor.js";
import { boundsOf, pathOf, viewport } from "./viewport.js";
import { t } from "./words.js";

const MOST_TEXTS = 400;

export function drawingPreview({ layers = [] }) {
  let [texts, paths] = [[], new Map()];
  function overlay({ at, width, height }) {
    const spots = texts.map(([x, y, text]) => [...at([x, y]), text]);
    const visible = spots.filter(([x, y]) => x > 0 && x < width && y > 0 && y < height);
    return visible.length <= MOST_TEXTS && visible.map(([x, y, text]) => svg("text", { x, y: y - 6 }, text));
  }
  const view = viewport(t("drawing.preview"), overlay);
  const title = h("h2");

  /** `roles` are by the layer's name. The picture is fitted to the slab, as other layers may reach far. */
  function showLayers(roles = new Map()) {
    const slabs = layers.filter(({ name }) => roles.get(name) === "slab");
    const points = (slabs.length ? slabs : layers).flatMap(({ lines }) => lines.flat());
    const bounds = boundsOf(points, 1e-6);
    const drawn = layers.toSorted((a, b) => Boolean(roles.get(a.name)) - Boolean(roles.get(b.name)));
    const path = ({ name, lines }) => {
      const d = lines.map((line) => pathOf(line, bounds.middle)).join("");
      return [name, svg("path", { class: `layer role-${roles.get(name).split(" ")[0]}`, d })];
    };
    paths = new Map(drawn.map(path));
    texts = layers.filter(({ name }) => roles.get(name) === "labels").flatMap((layer) => layer.texts);
    title.textContent = t("drawing.preview");
    view.show(bounds, [...paths.values()], true);
  }

  function showPlan({ elements, names }) {
    const bounds = boundsOf(elements.flatMap(({ points }) => points ?? []), 1000);
    texts = names;
    title.textContent = t("drawing.as_read");
    view.show(bounds, planElements(elements, bounds.middle), true);
  }

  function point(name) {
    for (const [other, path] of paths) path.classList.toggle("pointed", other === name);
  }
  return { node: [h("div.tools", null, title, view.buttons), view.canvas], showLayers, showPlan, point };
}
