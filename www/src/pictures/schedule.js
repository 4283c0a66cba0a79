// When pictures work: in slices that do not block the page, and only for the latest request.

/** @import { Work } from "./geometry/polynomial.js" */
import { giveWay } from "../precedence.js";

/** The milliseconds for which work may hold the page. */
const SLICE = 10;

/**
 * Waits until a picture may take its next step. It rejects if the signal has aborted by then.
 * @param {AbortSignal} signal
 */
export async function proceed(signal) {
  await giveWay();
  signal.throwIfAborted();
}

/**
 * Does some work in slices. It rejects if the signal aborts.
 * @template T
 * @param {Work<T>} work
 * @param {AbortSignal} signal
 * @returns {Promise<T>}
 */
export async function run(work, signal) {
  for (;;) {
    await proceed(signal);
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
 * A function that runs `paint` before the next frame, once however often it is called. If `paint` returns a
 * promise, the next run waits for it.
 * @param {() => Promise<void> | void} paint
 * @param {AbortSignal} signal
 */
export function oncePerFrame(paint, signal) {
  let isDue = false;
  /** @type {Promise<void> | void} */
  let painting;
  return async () => {
    if (isDue) return;
    isDue = true;
    await painting;
    await giveWay();
    requestAnimationFrame(() => {
      isDue = false;
      if (!signal.aborted) painting = paint();
    });
  };
}
