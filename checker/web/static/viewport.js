// A picture that can be moved and magnified. Its y axis points up.

import { fill, iconButton, svg } from "./dom.js";
import { t } from "./words.js";

const MARGIN = 40;

/** {middle, size} of these points, and at least `least` each way. */
export function boundsOf(points, least) {
  const range = (axis) =>
    points.reduce(([low, high], p) => [Math.min(low, p[axis]), Math.max(high, p[axis])], [Infinity, -Infinity]);
  const ranges = points.length ? [range(0), range(1)] : [0, 1].map(() => [0, 0]);
  return {
    middle: ranges.map(([low, high]) => (low + high) / 2),
    size: ranges.map(([low, high]) => Math.max(high - low, least)),
  };
}

/** Measured from the `origin`, since a browser draws survey coordinates coarsely. */
export const pathOf = (points, origin) => `M${points.map(([x, y]) => `${x - origin[0]} ${y - origin[1]}`).join("L")}`;

/**
 * `overlay({at, width, height})` gives what keeps its size, where `at` turns a point into one of the screen.
 * `onclick(place)` is told of a click on an element with a `data-place`.
 */
export function viewport(label, overlay, onclick) {
  const [scaled, fixed] = [svg("g"), svg("g")];
  const canvas = svg("svg", { class: "canvas", role: "img", "aria-label": label }, scaled, fixed);
  let [bounds, zoom, shift, scale, drag, frame] = [null, 1, [0, 0], 1, null, 0];

  function draw() {
    const { width, height } = canvas.getBoundingClientRect();
    if (!width || !bounds) return;
    const { middle, size } = bounds;
    scale = zoom * Math.min(Math.max(1, width - 2 * MARGIN) / size[0], Math.max(1, height - 2 * MARGIN) / size[1]);
    const [left, top] = [width / 2 - shift[0] * scale, height / 2 + shift[1] * scale];
    scaled.setAttribute("transform", `translate(${left} ${top}) scale(${scale} ${-scale})`);
    const at = ([x, y]) => [left + (x - middle[0]) * scale, top - (y - middle[1]) * scale];
    fill(fixed, overlay({ at, width, height }));
  }

  function redraw() {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(draw);
  }

  /** About a point of the canvas, measured from its middle. */
  function magnify(factor, [x, y] = [0, 0]) {
    const gain = Math.max(1, Math.min(500, zoom * factor)) / zoom;
    shift =
      zoom * gain === 1 ? [0, 0] : [shift[0] + (x / scale) * (1 - 1 / gain), shift[1] - (y / scale) * (1 - 1 / gain)];
    [zoom, scale] = [zoom * gain, scale * gain];
    redraw();
  }

  function fromMiddle({ clientX, clientY }) {
    const box = canvas.getBoundingClientRect();
    return [clientX - box.x - box.width / 2, clientY - box.y - box.height / 2];
  }

  canvas.addEventListener("wheel", (event) => {
    event.preventDefault();
    magnify(event.deltaY < 0 ? 1.25 : 0.8, fromMiddle(event));
  });
  canvas.addEventListener("pointerdown", ({ clientX, clientY, pointerId, target }) => {
    drag = { from: [clientX, clientY], shift, place: target.dataset.place };
    canvas.setPointerCapture(pointerId);
  });
  canvas.addEventListener("pointermove", ({ clientX, clientY }) => {
    const [x, y] = drag ? [clientX - drag.from[0], clientY - drag.from[1]] : [0, 0];
    if (!drag || (drag.place !== undefined && Math.hypot(x, y) < 5)) return;
    [shift, drag.place] = [[drag.shift[0] - x / scale, drag.shift[1] + y / scale], undefined];
    redraw();
  });
  canvas.addEventListener("pointerup", () => drag?.place !== undefined && onclick(Number(drag.place)));
  canvas.addEventListener("lostpointercapture", () => (drag = null));
  new ResizeObserver(redraw).observe(canvas);

  /** `content` is measured from the middle of the bounds. */
  function show(newBounds, content, isAnother) {
    bounds = newBounds;
    if (isAnother) [zoom, shift] = [1, [0, 0]];
    scaled.replaceChildren();
    for (const node of [content].flat(Infinity)) if (node) scaled.append(node);
    draw();
  }
  const buttons = [
    iconButton("add", t("zoom_in"), () => magnify(1.6)),
    iconButton("less", t("zoom_out"), () => magnify(1 / 1.6)),
    iconButton("fit", t("zoom_fit"), () => magnify(0)),
  ];
  return { canvas, buttons, show, redraw };
}
