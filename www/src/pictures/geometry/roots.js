// Sign changes of functions of one variable.

/** How closely a root is found, in a view that runs from -1 to 1. */
const ACCURACY = 1e-11;

/**
 * The place between `low` and `high` at which `f` changes sign, by the Illinois method with bisection as a
 * safeguard. Zero counts as positive.
 * @param {(x: number) => number} f
 * @param {number} low
 * @param {number} high
 * @param {number} atLow
 * @param {number} atHigh
 */
function signChange(f, low, high, atLow, atHigh) {
  let [a, b, fa, fb] = [low, high, atLow, atHigh];
  for (let step = 1; Math.abs(b - a) > ACCURACY && fb !== 0 && step < 200; step++) {
    const x = step % 5 ? b - ((b - a) * fb) / (fb - fa) : (a + b) / 2;
    const fx = f(x);
    if (fx < 0 === fb < 0) fa /= 2;
    else {
      a = b;
      fa = fb;
    }
    b = x;
    fb = fx;
  }
  return b;
}

/**
 * @param {number[]} coefficients Constant term first.
 * @param {number} x
 */
export function horner(coefficients, x) {
  let value = 0;
  for (let k = coefficients.length - 1; k >= 0; k--) value = value * x + coefficients[k];
  return value;
}

/**
 * The sign changes of a polynomial in an interval, in order. Those of the derivative separate them, so two
 * roots are found even when no grid would have a point between them.
 * @param {number[]} coefficients Constant term first.
 * @param {number} low
 * @param {number} high
 * @returns {number[]}
 */
export function roots(coefficients, low, high) {
  if (coefficients.length < 2) return [];
  const derivative = coefficients.slice(1).map((c, k) => (c * (k + 1)) / coefficients.length);
  const f = (/** @type {number} */ x) => horner(coefficients, x);
  const found = [];
  let [a, fa] = [low, f(low)];
  for (const b of [...roots(derivative, low, high), high]) {
    const fb = f(b);
    if (fa < 0 !== fb < 0) found.push(signChange(f, a, b, fa, fb));
    a = b;
    fa = fb;
  }
  return found;
}
