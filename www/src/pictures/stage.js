// The area in which a plot is shown, and the gestures that move it. It takes the wheel and vertical swipes only
// while it has the focus, so that a reader can scroll past it.

import { button, h } from "../dom.js";

/**
 * @typedef {object} Controls
 * @property {(shift: number[]) => void} drag By so many pixels, right and down.
 * @property {(factor: number, at: number[]) => void} zoom Magnifies about a place, in pixels from the middle.
 * @property {() => void} reset
 */

/** @typedef {{ element: HTMLElement, surface: HTMLElement, tools: HTMLElement }} Stage */

const KEY_STEP = 30;
const ZOOM_STEP = 1.5;
/** @type {Record<string, number[] | undefined>} */
const ARROWS = { ArrowLeft: [1, 0], ArrowRight: [-1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };

/**
 * An empty stage, which holds the plot's place on the page.
 * @param {number} dimension
 * @returns {Stage}
 */
export function createStage(dimension) {
  const surface = h("div", { class: "plot-surface" });
  const verb = dimension === 3 ? "turn" : "move";
  const hint = `Drag to ${verb}; click or tap to zoom by wheel or pinch. Keys: arrows, +, −, 0.`;
  const tools = h("div", { class: "plot-tools" });
  const bar = h("div", { class: "plot-bar" }, h("span", { class: "picture-note" }, hint), tools);
  return { element: h("div", { class: `plot-stage plot-${dimension}d` }, surface, bar), surface, tools };
}

/**
 * Lets mouse, touch and keyboard work the controls.
 * @param {Stage} stage
 * @param {Controls} controls
 */
export function connect({ surface, tools }, { drag, zoom, reset }) {
  const zoomIn = () => zoom(ZOOM_STEP, [0, 0]);
  const zoomOut = () => zoom(1 / ZOOM_STEP, [0, 0]);
  const named = (/** @type {string} */ name) => ({ "aria-label": name, title: name });
  tools.append(
    button("+", zoomIn, named("Zoom in")),
    button("−", zoomOut, named("Zoom out")),
    button("⌂", reset, named("Reset the view")),
  );

  surface.tabIndex = 0;
  surface.addEventListener("keydown", (event) => {
    const arrow = ARROWS[event.key];
    const action = arrow
      ? () => drag(arrow.map((x) => KEY_STEP * x))
      : { "+": zoomIn, "=": zoomIn, "-": zoomOut, 0: reset, Home: reset, Escape: () => surface.blur() }[
          event.key
        ];
    if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
    // A slide show around us would turn the page.
    event.stopPropagation();
    event.preventDefault();
    action();
  });

  /** Where an event is, in the surface's own pixels: a slide show may have scaled it. */
  const place = (/** @type {MouseEvent} */ event) => {
    const { left, top, width, height } = surface.getBoundingClientRect();
    const scale = surface.offsetWidth / width;
    return [(event.clientX - left - width / 2) * scale, (event.clientY - top - height / 2) * scale];
  };

  const onWheel = (/** @type {WheelEvent} */ event) => {
    if (!event.ctrlKey && !event.metaKey && !surface.matches(":focus")) return;
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode ? 30 : event.ctrlKey ? 4 : 1);
    zoom(Math.exp(-Math.max(-120, Math.min(120, pixels)) / 400), place(event));
  };
  surface.addEventListener("wheel", onWheel, { passive: false });

  /** @type {Map<number, number[]>} */
  const pointers = new Map();
  const grip = () => {
    const [a, b = a] = pointers.values();
    return { middle: a.map((x, i) => (x + b[i]) / 2), spread: Math.hypot(a[0] - b[0], a[1] - b[1]) };
  };
  surface.addEventListener("pointerdown", (event) => {
    if (event.button) return;
    event.stopPropagation();
    surface.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, place(event));
  });
  surface.addEventListener("pointermove", (event) => {
    if (!pointers.has(event.pointerId)) return;
    const before = grip();
    pointers.set(event.pointerId, place(event));
    const after = grip();
    drag(after.middle.map((x, i) => x - before.middle[i]));
    if (before.spread && after.spread) zoom(after.spread / before.spread, after.middle);
  });
  for (const type of /** @type {const} */ (["pointerup", "pointercancel"])) {
    surface.addEventListener(type, (event) => pointers.delete(event.pointerId));
  }
}
