// Round numbers along an axis.

import { formatNumber } from "./numbers.js";

/**
 * The multiples of 1, 2 or 5 times a power of ten within `half` of `centre`, at least `gap` apart.
 * @param {number} centre
 * @param {number} half
 * @param {number} gap
 */
export function ticks(centre, half, gap) {
  const power = 10 ** Math.floor(Math.log10(gap));
  const factor = [1, 2, 5].find((f) => f * power >= gap * 0.999) ?? 10;
  const step = factor * power;
  const first = Math.ceil((centre - half) / step - 1e-9);
  const count = Math.floor((centre + half) / step + 1e-9) - first + 1;
  const values = Array.from({ length: count }, (_, k) => (first + k) * step);
  return {
    step,
    parts: factor === 2 ? 4 : 5,
    values,
    labels: values.map((value) => formatNumber(value, 15)),
  };
}
