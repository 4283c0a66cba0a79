// Rendering with WebGL. Browsers allow a page few contexts, so all plots share one, and copy its image to a
// canvas of their own.

/** @import { Camera, Scene } from "three" */
import { WebGLRenderer } from "three";
import { proceed } from "./schedule.js";

/** @typedef {{ world: Scene, eye: Camera, size: number[] }} Shot What to render, and on how many CSS pixels. */

/** @type {WebGLRenderer | undefined} */
let shared;
/** @type {Shot | undefined} What its image shows. */
let rendered;
/** @type {Promise<unknown>} The plots take turns. */
let queue = Promise.resolve();

function sharedRenderer() {
  if (shared && !shared.getContext().isContextLost()) return shared;
  const canvas = document.createElement("canvas");
  const context = canvas.getContext("webgl2", { antialias: true, preserveDrawingBuffer: true });
  if (!context) throw new Error("plots in three variables need WebGL 2, which this browser does not offer");
  shared = new WebGLRenderer({ canvas, context, alpha: true });
  shared.setClearAlpha(0);
  return shared;
}

/**
 * Paints a canvas without holding the page. To use a shader or an image is to wait for the driver, which
 * without a graphics card can take a second. So each is used only once the driver has finished it.
 * @param {HTMLCanvasElement} canvas
 * @param {() => Shot} pose
 * @param {AbortSignal} signal
 */
export function paint(canvas, pose, signal) {
  const turn = queue.then(async () => {
    await proceed(signal);
    const renderer = sharedRenderer();
    await compile(renderer, pose());
    await proceed(signal);
    const shot = pose();
    render(renderer, shot);
    await finished(renderer);
    await proceed(signal);
    if (rendered === shot && !renderer.getContext().isContextLost()) copy(renderer, canvas);
    else paintAtOnce(canvas, pose());
  });
  queue = turn.catch(() => {});
  return turn;
}

/**
 * Paints a canvas out of turn, however long that holds the page.
 * @param {HTMLCanvasElement} canvas
 * @param {Shot} shot
 */
export function paintAtOnce(canvas, shot) {
  const renderer = sharedRenderer();
  render(renderer, shot);
  copy(renderer, canvas);
  // Chromium prints a fresh canvas by replaying its commands, and its clearing then hides what lies behind it.
  // One whose pixels were set is printed as an image.
  const context = canvas.getContext("2d");
  context?.putImageData(context.getImageData(0, 0, canvas.width, canvas.height), 0, 0);
}

/** @param {WebGLRenderer} renderer @param {Shot} shot */
async function compile(renderer, { world, eye }) {
  const known = renderer.info.programs?.length;
  renderer.compile(world, eye);
  if (renderer.info.programs?.length === known) return;
  if (renderer.extensions.has("KHR_parallel_shader_compile")) await renderer.compileAsync(world, eye);
  await finished(renderer);
}

/** @param {WebGLRenderer} renderer @param {Shot} shot */
function render(renderer, shot) {
  const ratio = Math.min(2, devicePixelRatio);
  const [width, height] = shot.size.map((pixels) => Math.max(1, Math.round(pixels * ratio)));
  const image = renderer.domElement;
  if (image.width !== width || image.height !== height) renderer.setSize(width, height, false);
  renderer.render(shot.world, shot.eye);
  rendered = shot;
}

/** @param {WebGLRenderer} renderer @param {HTMLCanvasElement} canvas */
function copy({ domElement: image }, canvas) {
  canvas.width = image.width;
  canvas.height = image.height;
  canvas.getContext("2d")?.drawImage(image, 0, 0);
}

/**
 * Resolves once the driver has done all that it was given.
 * @param {WebGLRenderer} renderer
 */
async function finished(renderer) {
  const gl = /** @type {WebGL2RenderingContext} */ (renderer.getContext());
  const fence = gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
  gl.flush();
  while (fence && gl.getSyncParameter(fence, gl.SYNC_STATUS) === gl.UNSIGNALED) {
    await new Promise((resolve) => setTimeout(resolve));
  }
  gl.deleteSync(fence);
}
