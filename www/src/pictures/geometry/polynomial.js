// Exact polynomials, as far as drawing needs them: reading them and moving their origin.

/**
 * A polynomial up to a positive factor, with its terms in the order in which they were written.
 * @typedef {{ exponents: number[], coefficient: bigint }[]} Polynomial
 */

/**
 * A computation that yields wherever it can be paused.
 * @template T
 * @typedef {Generator<void, T, void>} Work
 */

/**
 * Reads `3/2`, `1.26` or `3.1e-25` as a numerator and a denominator.
 * @param {string} text
 * @returns {[bigint, bigint]}
 */
function parseNumber(text) {
  const match = /^(\d+)(?:\.(\d*))?(?:e([+-]?\d+))?(?:\/(\d+))?$/.exec(text);
  if (!match) throw new Error(`${text} is no number or variable`);
  const [, whole, decimals = "", exponent = "0", denominator = "1"] = match;
  const shift = Number(exponent) - decimals.length;
  const power = 10n ** BigInt(Math.abs(shift));
  const [top, bottom] = [BigInt(whole + decimals), BigInt(denominator)];
  return shift < 0 ? [top, bottom * power] : [top * power, bottom];
}

/** @param {bigint} a @param {bigint} b */
function leastCommonMultiple(a, b) {
  let [divisor, rest] = [a, b];
  while (rest) [divisor, rest] = [rest, divisor % rest];
  return (a / divisor) * b;
}

/**
 * Reads the expanded form in which results hold polynomials.
 * @param {string} text
 * @param {string[]} variables
 * @returns {Polynomial}
 */
export function parsePolynomial(text, variables) {
  const terms = text.split(/ (?=[+-] )/).map((term) => {
    const exponents = variables.map(() => 0);
    let [top, bottom] = [1n, 1n];
    for (const factor of term.replace(/^[+-] ?/, "").split("*")) {
      const [name, exponent = "1"] = factor.split("^");
      if (variables.includes(name)) exponents[variables.indexOf(name)] += Number(exponent);
      else [top, bottom] = parseNumber(factor);
    }
    return { exponents, top: term.startsWith("-") ? -top : top, bottom };
  });
  const common = terms.reduce((multiple, term) => leastCommonMultiple(multiple, term.bottom), 1n);
  return terms
    .filter((term) => term.top)
    .map(({ exponents, top, bottom }) => ({ exponents, coefficient: top * (common / bottom) }));
}

/** @param {number[]} numbers */
export const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);

/** @param {Polynomial} polynomial */
export const degree = (polynomial) =>
  polynomial.reduce((most, term) => Math.max(most, sum(term.exponents)), 0);

/**
 * Substitutes 2^unit * (origin + x) for the variable x of one axis.
 * @param {Polynomial} polynomial
 * @param {number} axis
 * @param {bigint} origin
 * @param {number} unit
 * @returns {Work<Polynomial>}
 */
function* substitute(polynomial, axis, origin, unit) {
  const lift = Math.max(0, -unit) * degree(polynomial);
  /** @type {Map<string, { exponents: number[], row: bigint[] }>} */
  const rows = new Map();
  for (const { exponents, coefficient } of polynomial) {
    const key = String(exponents.filter((_, i) => i !== axis));
    const entry = rows.get(key) ?? { exponents, row: /** @type {bigint[]} */ ([]) };
    const k = exponents[axis];
    entry.row[k] = (entry.row[k] ?? 0n) + (coefficient << BigInt(lift + unit * k));
    rows.set(key, entry);
  }
  /** @type {Polynomial} */
  const result = [];
  for (const { exponents, row } of rows.values()) {
    const shifted = Array.from(row, (coefficient) => coefficient ?? 0n);
    for (let low = 0; origin && low < shifted.length; low++) {
      for (let k = shifted.length - 2; k >= low; k--) shifted[k] += origin * shifted[k + 1];
    }
    shifted.forEach((coefficient, k) => {
      if (coefficient) result.push({ exponents: exponents.map((e, i) => (i === axis ? k : e)), coefficient });
    });
    yield;
  }
  return result;
}

/**
 * The Taylor coefficients at a point, up to a positive factor. They are computed exactly and rounded once, so
 * nothing cancels however far away the point is. Each is `mantissa * 2^power`, which cannot overflow.
 * @param {Polynomial} polynomial
 * @param {number[]} point
 * @returns {Work<{ exponents: number[], mantissa: number, power: number }[]>}
 */
export function* taylor(polynomial, point) {
  const units = point.map((x) => (x ? Math.max(-1000, Math.floor(Math.log2(Math.abs(x))) - 53) : 0));
  let moved = polynomial;
  for (const [axis, x] of point.entries()) {
    moved = yield* substitute(moved, axis, BigInt(Math.round(x / 2 ** units[axis])), units[axis]);
  }
  return moved.map(({ exponents, coefficient }) => {
    const bits = 4 * coefficient.toString(16).length;
    const mantissa = Number(coefficient >> BigInt(bits - 72)) / 2 ** 72;
    return { exponents, mantissa, power: bits - sum(exponents.map((e, i) => e * units[i])) };
  });
}
