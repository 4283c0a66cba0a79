// The real set in three variables, to turn and zoom. This module and three.js are loaded on demand.

/** @import { Box } from "./geometry/field.js" */
/** @import { Scene } from "./geometry/scene.js" */
/** @import { Shape } from "./geometry/shape.js" */
/** @import { Drawing } from "./mount.js" */
/** @import { Stage } from "./stage.js" */
import { assign, button, fill, h } from "../dom.js";
import { canShow, fit, magnify } from "./geometry/frame.js";
import { sceneOf } from "./geometry/scene.js";
import { latestOnly, oncePerFrame, run, watchSize } from "./schedule.js";
import { backdrop, cameraAt } from "./space-axes.js";
import { modelOf } from "./space-model.js";
import { paint, paintAtOnce } from "./space-renderer.js";
import { connect } from "./stage.js";
import { svg } from "./svg.js";
import { themeColour } from "./theme-colour.js";

const HOME = { azimuth: 0.55, elevation: 0.4 };
const RADIANS_PER_PIXEL = 0.008;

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
  /** @type {{ box: Box, scene: Scene } | undefined} The latest scene. */
  let meshed;
  /** @type {{ scene: Scene, model: ReturnType<typeof modelOf> } | undefined} The one on the graphics card. */
  let loaded;
  let printing = false;
  let onDrawn = () => {};

  /** The present view: a function that poses its model, and one that draws its axes. */
  function view() {
    if (!meshed) return undefined;
    const { box, scene } = meshed;
    if (loaded?.scene !== scene) {
      loaded?.model.dispose();
      loaded = { scene, model: modelOf(scene) };
    }
    const { model } = loaded;
    const camera = cameraAt(azimuth, elevation, size);
    return {
      pose() {
        const [surface, second] = colours.map((read) => read(printing));
        const [curve, point] = [1, 0].map((dimension) => (shape.dimension > dimension ? second : surface));
        return model.pose(camera, { surface, curve, point, seeThrough });
      },
      drawAxes() {
        assign(axes, { viewBox: `0 0 ${camera.size.join(" ")}` });
        fill(axes, backdrop(camera, box, scene, shape.variables));
      },
    };
  }

  const repaint = oncePerFrame(async () => {
    const next = stage.surface.clientWidth > 0 && view();
    if (!next) return;
    await paint(canvas, next.pose, signal).then(next.drawAxes).catch(fail);
    onDrawn();
  }, signal);
  const colours = ["--rr-accent", "--rr-accent-2"].map((name) => themeColour(stage.element, name, repaint));

  /** The browser prints as soon as this returns. */
  function paintForPrint() {
    printing = true;
    const next = view();
    if (!next) return;
    paintAtOnce(canvas, next.pose());
    next.drawAxes();
  }

  function paintForScreen() {
    printing = false;
    repaint();
  }

  function show(/** @type {Box} */ next) {
    box = next;
    startJob(async (signal) => {
      meshed = { box: next, scene: await run(sceneOf(shape, next), signal) };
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
  addEventListener("beforeprint", paintForPrint, { signal });
  addEventListener("afterprint", paintForScreen, { signal });
  signal.addEventListener("abort", () => loaded?.model.dispose());
  show(home);
  return new Promise((resolve) => {
    onDrawn = resolve;
  });
}
