// A picture that can be moved and magnified. Its y axis points up.

import { t } from "../base/words.js";
import { h, iconButton, useLayoutEffect, useRef, useState } from "./elements.js";

const MARGIN = 40;

/** Returns {middle, size} of these points, with a size of at least `least` each way. */
export function boundsOf(points, least) {
  const range = (axis) =>
    points.reduce(([low, high], p) => [Math.min(low, p[axis]), Math.max(high, p[axis])], [Infinity, -Infinity]);
  const ranges = points.length ? [range(0), range(1)] : [0, 1].map(() => [0, 0]);
  return {
    middle: ranges.map(([low, high]) => (low + high) / 2),
    size: ranges.map(([low, high]) => Math.max(high - low, least)),
  };
}

/** The path is measured from the `origin`, since a browser draws survey coordinates coarsely. */
export const pathOf = (points, origin) => `M${points.map(([x, y]) => `${x - origin[0]} ${y - origin[1]}`).join("L")}`;

/**
 * The children are measured from the middle of the `bounds`. `overlay({at, width, height})` gives what keeps its size,
 * where `at` turns a point into one of the screen. `onpick` is told the `data-pick` of an element that is clicked.
 */
export function Viewport({ label, heading, bounds: { middle, size }, overlay, onpick, children }) {
  const [canvas, drag] = [useRef(), useRef()];
  const [{ width, height }, setBox] = useState({ width: 0, height: 0 });
  const [{ zoom, shift }, setView] = useState({ zoom: 1, shift: [0, 0] });
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) => setBox(contentRect));
    observer.observe(canvas.current);
    return () => observer.disconnect();
  }, []);
  const scale = zoom * Math.min(Math.max(1, width - 2 * MARGIN) / size[0], Math.max(1, height - 2 * MARGIN) / size[1]);
  const [left, top] = [width / 2 - shift[0] * scale, height / 2 + shift[1] * scale];
  const at = ([x, y]) => [left + (x - middle[0]) * scale, top - (y - middle[1]) * scale];

  /** Magnifies about a point of the canvas, which is measured from its middle. */
  function magnify(factor, [x, y] = [0, 0]) {
    const next = Math.max(1, Math.min(500, zoom * factor));
    const share = (1 - zoom / next) / scale;
    setView({ zoom: next, shift: next === 1 ? [0, 0] : [shift[0] + x * share, shift[1] - y * share] });
  }

  const events = {
    onwheel(event) {
      event.preventDefault();
      const box = canvas.current.getBoundingClientRect();
      magnify(event.deltaY < 0 ? 1.25 : 0.8, [event.clientX - box.x - width / 2, event.clientY - box.y - height / 2]);
    },
    onpointerdown({ clientX, clientY, pointerId, target }) {
      drag.current = { from: [clientX, clientY], shift, pick: target.dataset.pick };
      canvas.current.setPointerCapture(pointerId);
    },
    onpointermove({ clientX, clientY }) {
      if (!drag.current) return;
      const { from, shift: start, pick } = drag.current;
      const [x, y] = [clientX - from[0], clientY - from[1]];
      if (pick !== undefined && Math.hypot(x, y) < 5) return;
      drag.current.pick = undefined;
      setView({ zoom, shift: [start[0] - x / scale, start[1] + y / scale] });
    },
    onpointerup: () => drag.current?.pick !== undefined && onpick(drag.current.pick),
    onlostpointercapture() {
      drag.current = null;
    },
  };
  return [
    h(
      "div.tools",
      null,
      heading,
      iconButton("add", t("zoom_in"), () => magnify(1.6)),
      iconButton("less", t("zoom_out"), () => magnify(1 / 1.6)),
      iconButton("fit", t("zoom_fit"), () => magnify(0)),
    ),
    h(
      "svg.canvas",
      { ref: canvas, role: "img", "aria-label": label, ...events },
      h("g", { transform: `translate(${left} ${top}) scale(${scale} ${-scale})` }, children),
      h("g", null, width > 0 && overlay({ at, width, height })),
    ),
  ];
}
