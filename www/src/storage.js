// Web storage that may be forbidden or full, as in sandboxed frames. The page works without it.

/** @typedef {"sessionStorage" | "localStorage"} Area */

/**
 * @param {Area} area
 * @param {string} key
 */
export function recall(area, key) {
  try {
    return window[area].getItem(`real-radical:${key}`) ?? undefined;
  } catch {
    return undefined;
  }
}

/**
 * @param {Area} area
 * @param {string} key
 * @param {string | undefined} value undefined to forget the key
 */
export function remember(area, key, value) {
  try {
    window[area].removeItem(`real-radical:${key}`);
    if (value !== undefined) window[area].setItem(`real-radical:${key}`, value);
  } catch {
    // Nothing is kept.
  }
}
