// Vectors as arrays.

/** @param {number[]} a @param {number[]} b */
export const dot = (a, b) => a.reduce((total, x, i) => total + x * b[i], 0);

/** @param {number[]} a @param {number[]} b */
export const cross = (a, b) => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];

/** @param {number[]} a @param {number[]} b */
export const minus = (a, b) => a.map((x, i) => x - b[i]);

/** @param {number[]} point @param {number} factor @param {number[]} direction */
export const advance = (point, factor, direction) => point.map((x, i) => x + factor * direction[i]);

/** @param {number[]} a @param {number[]} b @param {number} t 0 gives `a` and 1 gives `b`. */
export const between = (a, b, t) => a.map((x, i) => x + t * (b[i] - x));

/** @param {number[]} a */
export const norm = (a) => Math.sqrt(dot(a, a));

/**
 * The vector of length 1 in the same direction; zero stays zero.
 * @param {number[]} a
 */
export function unit(a) {
  const length = Math.hypot(...a) || 1;
  return a.map((x) => x / length);
}

/** @param {number[]} point @param {number[][]} segment */
export function distanceToSegment(point, [a, b]) {
  const [direction, offset] = [minus(b, a), minus(point, a)];
  const t = Math.max(0, Math.min(1, dot(offset, direction) / dot(direction, direction) || 0));
  return norm(advance(offset, -t, direction));
}
