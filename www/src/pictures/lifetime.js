// Starting a picture when it is first shown, working without blocking the page, and stopping.

/** @import { Picture, PictureContext } from "../types.js" */
/** @import { Work } from "./geometry/polynomial.js" */
import { fill, h, sentence } from "../dom.js";

/** The milliseconds for which work may hold the page. */
const SLICE = 10;

/**
 * Does some work in slices. It rejects if the signal aborts.
 * @template T
 * @param {Work<T>} work
 * @param {AbortSignal} signal
 * @returns {Promise<T>}
 */
export async function run(work, signal) {
  for (;;) {
    signal.throwIfAborted();
    for (const end = performance.now() + SLICE; performance.now() < end; ) {
      const step = work.next();
      if (step.done) return step.value;
    }
    await new Promise((resolve) => setTimeout(resolve));
  }
}

/**
 * A function that starts a job and cancels the one before it.
 * @param {AbortSignal} signal Cancels them all.
 * @param {(error: unknown) => void} fail Hears of a job that failed without being cancelled.
 */
export function latestOnly(signal, fail) {
  let current = new AbortController();
  signal.addEventListener("abort", () => current.abort());
  return (/** @type {(signal: AbortSignal) => Promise<void>} */ job) => {
    if (signal.aborted) return;
    current.abort();
    current = new AbortController();
    const own = current.signal;
    job(own).catch((error) => own.aborted || fail(error));
  };
}

/**
 * Reports the size of an element whenever it is shown or resized.
 * @param {Element} element
 * @param {AbortSignal} signal
 * @param {(size: number[]) => void} report
 */
export function watchSize(element, signal, report) {
  if (signal.aborted) return;
  const observer = new ResizeObserver(() => {
    const size = [element.clientWidth, element.clientHeight];
    if (size[0]) report(size);
  });
  observer.observe(element);
  signal.addEventListener("abort", () => observer.disconnect());
}

/**
 * What went wrong, as a sentence.
 * @param {unknown} error
 */
export const explain = (error) => sentence(error instanceof Error ? error.message : String(error));

/** @typedef {PictureContext & { fail(error: unknown): void }} Drawing `fail` replaces the picture by a message. */

/**
 * The `mount` of a picture that `draw` makes once it is on show. Its figure is `aria-busy` until then.
 * @param {(figure: HTMLElement, drawing: Drawing) => Promise<void> | void} draw
 * @returns {Picture["mount"]}
 */
export function mounted(draw) {
  return (container, context) => {
    const life = new AbortController();
    const { signal } = life;
    const figure = h("figure", { class: "picture", "aria-busy": "true" });
    const fail = (/** @type {unknown} */ error) => {
      fill(figure, h("p", { class: "picture-note" }, `This picture could not be drawn. ${explain(error)}`));
      figure.ariaBusy = "false";
      life.abort();
    };
    new Promise((resolve) => watchSize(figure, signal, resolve))
      // A size observer may not change the layout itself.
      .then(() => new Promise((resolve) => setTimeout(resolve)))
      .then(async () => {
        if (!signal.aborted) await draw(figure, { ...context, signal, fail });
        figure.ariaBusy = "false";
      })
      .catch((error) => signal.aborted || fail(error));
    context.signal.addEventListener("abort", () => life.abort(), { signal });
    container.append(figure);
    return () => {
      life.abort();
      figure.remove();
    };
  };
}
