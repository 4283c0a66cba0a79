// The real set in three variables, to turn and zoom. This module and three.js are loaded on demand.

/** @import { Box } from "./geometry/field.js" */
/** @import { Scene } from "./geometry/scene.js" */
/** @import { Shape } from "./geometry/shape.js" */
/** @import { Drawing } from "./lifetime.js" */
/** @import { Stage } from "./stage.js" */
import { assign, button, fill, h } from "../dom.js";
import { canShow, fit, magnify } from "./geometry/frame.js";
import { sceneOf } from "./geometry/scene.js";
import { latestOnly, run, watchSize } from "./lifetime.js";
import { backdrop, cameraAt } from "./space-axes.js";
import { modelOf } from "./space-renderer.js";
import { connect, oncePerFrame } from "./stage.js";
import { svg } from "./svg.js";

const HOME = { azimuth: 0.55, elevation: 0.4 };
const RADIANS_PER_PIXEL = 0.008;

/**
 * Reads a theme colour as `rgb(…)`. A canvas does not follow CSS by itself, so a hidden probe takes the colour,
 * and the end of its transition tells of each change, whatever caused it.
 * @param {HTMLElement} parent
 * @param {string} property
 * @param {() => void} onChange
 */
function themeColour(parent, property, onChange) {
  const probe = h("span", { class: "plot-probe", ontransitionend: onChange });
  probe.style.color = `var(${property})`;
  parent.append(probe);
  const pixel = h("canvas", { width: 1, height: 1 }).getContext("2d", { willReadFrequently: true });
  return () => {
    const { color } = getComputedStyle(probe);
    if (!pixel || color.startsWith("rgb(")) return color;
    // three.js does not read the newer colour spaces.
    pixel.fillStyle = color;
    pixel.fillRect(0, 0, 1, 1);
    return `rgb(${pixel.getImageData(0, 0, 1, 1).data.slice(0, 3)})`;
  };
}

/**
 * Shows a shape on a stage, and resolves once it is drawn.
 * @param {Stage} stage
 * @param {Shape} shape
 * @param {Box} extent What the first view must hold.
 * @param {Drawing} drawing
 * @returns {Promise<void>}
 */
export function showSpace(stage, shape, extent, { signal, fail }) {
  const [axes, canvas] = [svg("svg", { "aria-hidden": "true" }), h("canvas")];
  const home = fit(extent, [1, 1, 1]);
  const startJob = latestOnly(signal, fail);
  let { azimuth, elevation } = HOME;
  let [size, box, seeThrough] = [[1, 1], home, false];
  /** @type {{ box: Box, scene: Scene, model: ReturnType<typeof modelOf> } | undefined} */
  let shown;
  let onDrawn = () => {};

  const repaint = oncePerFrame(() => {
    if (!shown || !stage.surface.clientWidth) return;
    const camera = cameraAt(azimuth, elevation, size);
    const [surface, second] = colours.map((read) => read());
    const [curve, point] = [1, 0].map((dimension) => (shape.dimension > dimension ? second : surface));
    assign(axes, { viewBox: `0 0 ${size.join(" ")}` });
    fill(axes, backdrop(camera, shown.box, shown.scene, shape.variables));
    try {
      shown.model.paint(canvas, camera, { surface, curve, point, seeThrough });
    } catch (error) {
      fail(error);
    }
    onDrawn();
  }, signal);
  const colours = ["--rr-accent", "--rr-accent-2"].map((name) => themeColour(stage.element, name, repaint));

  function show(/** @type {Box} */ next) {
    box = next;
    startJob(async (signal) => {
      const scene = await run(sceneOf(shape, next), signal);
      shown?.model.dispose();
      shown = { box: next, scene, model: modelOf(scene) };
      repaint();
    });
  }

  if (shape.dimension > 1) {
    const toggle = () => {
      seeThrough = !seeThrough;
      control.ariaPressed = String(seeThrough);
      repaint();
    };
    const control = button("See through", toggle, { "aria-pressed": "false" });
    stage.tools.append(control);
  }
  stage.surface.append(axes, canvas);
  connect(stage, {
    drag([dx, dy]) {
      azimuth -= RADIANS_PER_PIXEL * dx;
      elevation = Math.max(-Math.PI / 2, Math.min(Math.PI / 2, elevation + RADIANS_PER_PIXEL * dy));
      repaint();
    },
    zoom: (factor) => canShow(magnify(box, factor)) && show(magnify(box, factor)),
    reset() {
      ({ azimuth, elevation } = HOME);
      if (box !== home) show(home);
      repaint();
    },
  });
  watchSize(stage.surface, signal, (next) => {
    size = next;
    repaint();
  });
  signal.addEventListener("abort", () => shown?.model.dispose());
  show(home);
  return new Promise((resolve) => {
    onDrawn = resolve;
  });
}
