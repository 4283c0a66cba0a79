// How numbers and points are written in pictures.

/** @param {number | string} integer */
export const superscript = (integer) =>
  String(integer).replace(/[-\d]/g, (digit) => "⁻⁰¹²³⁴⁵⁶⁷⁸⁹"["-0123456789".indexOf(digit)]);

/**
 * A number to at most so many significant digits, as `−0.25` or `3×10⁻⁷`.
 * @param {number} value
 * @param {number} digits
 */
export function formatNumber(value, digits) {
  const rounded = Math.abs(Number(value.toPrecision(digits)));
  const [mantissa, exponent] = rounded.toExponential().split("e");
  const isPlain = rounded === 0 || (rounded >= 1e-3 && rounded < 10 ** Math.max(6, mantissa.length));
  const scientific = `${mantissa === "1" ? "" : `${mantissa}×`}10${superscript(Number(exponent))}`;
  return (value < 0 ? "−" : "") + (isPlain ? rounded : scientific);
}

/**
 * A point, to the digits that matter in a view with these half-widths.
 * @param {number[]} point
 * @param {number[]} half
 */
export function formatPoint(point, half) {
  const digits = (/** @type {number} */ i) =>
    4 + Math.max(0, Math.floor(Math.log10(Math.abs(point[i]) / half[i])));
  const texts = point.map((x, i) => formatNumber(x, Math.min(15, digits(i))));
  return texts.length === 1 ? texts[0] : `(${texts.join(", ")})`;
}
