// Families of semidefinite programs, as SDPA files: minimise c·y subject to Σ y_i F_i - F_0 ⪰ 0.

/** @typedef {[block: number, row: number, column: number, value: number]} Entry Counted from 0. */
/** @typedef {{blocks: number[], costs: number[], matrices: Entry[][]}} Program `matrices[0]` is F_0. */

/** @param {number} length */
const range = (length) => Array.from({ length }, (_, i) => i);

/** The places (row, column) on and above the diagonal. @param {number} n */
const triangle = (n) => range(n).flatMap((j) => range(j + 1).map((i) => [i, j]));

/** @param {number} n @param {number} value @returns {Entry[]} */
const scalar = (n, value) => range(n).map((i) => [0, i, i, value]);

/** A fixed sequence of integers in -9..9, from the Park-Miller generator. @param {number} seed */
function digits(seed) {
  let state = seed;
  return () => {
    state = (state * 48271) % 2147483647;
    return (state % 19) - 9;
  };
}

/** The exponents of degree at most `degree`, 0 first. @param {number} n @param {number} degree @returns {number[][]} */
function monomials(n, degree) {
  if (n === 0) return [[]];
  return range(degree + 1).flatMap((e) => monomials(n - 1, degree - e).map((rest) => [e, ...rest]));
}

/** For each moment, 1 first, its exponents and its places in the moment matrix. @param {number} n @param {number} order */
function moments(n, order) {
  const basis = monomials(n, order);
  /** @type {Map<string, {exponents: number[], entries: Entry[]}>} */
  const found = new Map();
  for (const [i, j] of triangle(basis.length)) {
    const exponents = basis[i].map((e, k) => e + basis[j][k]);
    const moment = found.get(exponents.join()) ?? { exponents, entries: [] };
    moment.entries.push([0, i, j, 1]);
    found.set(exponents.join(), moment);
  }
  return { size: basis.length, all: [...found.values()] };
}

/** The moment relaxation of minimising a random polynomial. @param {number} n @param {number} order @returns {Program} */
function polynomialMinimum(n, order) {
  const random = digits(n);
  const { size, all } = moments(n, order);
  const unknowns = all.slice(1);
  const squares = (/** @type {Entry[]} */ entries) => entries.filter(([, i, j]) => i === j).length;
  return {
    blocks: [size],
    costs: unknowns.map(({ entries }) => squares(entries) + random() / 100),
    matrices: [[[0, 0, 0, -1]], ...unknowns.map(({ entries }) => entries)],
  };
}

/**
 * A step of facial reduction: maximise λ with M(y) ⪰ λI and trace 1, where x1² + x2² has moment 0.
 * The optimum is 0, and degenerate.
 * @param {number} n @param {number} order @returns {Program}
 */
function facialReduction(n, order) {
  const { size, all } = moments(n, order);
  const isSquare = (/** @type {number[]} */ e, /** @type {number} */ k) =>
    e.every((x, i) => x === (i === k ? 2 : 0));
  const [first, second] = [0, 1].map((k) => all.filter(({ exponents }) => isSquare(exponents, k))[0]);
  for (const [, i, j] of second.entries) first.entries.push([0, i, j, -1]);
  const traceless = all.slice(1).filter((moment) => moment !== second);
  for (const { entries } of traceless) {
    const trace = entries.reduce((sum, [, i, j, value]) => sum + (i === j ? value : 0), 0);
    if (trace !== 0) entries.push([0, 0, 0, -trace]);
  }
  return {
    blocks: [size],
    costs: [...traceless.map(() => 0), -1],
    matrices: [[[0, 0, 0, -1]], ...traceless.map(({ entries }) => entries), scalar(size, -1)],
  };
}

/** A random graph in which about one pair in ten is an edge. @param {number} n */
function edges(n) {
  const random = digits(n);
  return triangle(n).filter(([i, j]) => i !== j && Math.abs(random()) === 9);
}

/** The Goemans-Williamson bound on the largest cut. @param {number} n @returns {Program} */
function maxCut(n) {
  return {
    blocks: [n],
    costs: range(n).map(() => 1),
    matrices: [
      edges(n).map(([i, j]) => [0, i, j, -1]),
      ...range(n).map((i) => /** @type {Entry[]} */ ([[0, i, i, 1]])),
    ],
  };
}

/** Lovász's number. @param {number} n @returns {Program} */
function theta(n) {
  const free = edges(n).map(([i, j]) => /** @type {Entry[]} */ ([[0, i, j, 1]]));
  return {
    blocks: [n],
    costs: [1, ...free.map(() => 0)],
    matrices: [triangle(n).map(([i, j]) => [0, i, j, 1]), scalar(n, 1), ...free],
  };
}

/** Dense random matrices; y = 0 and X = I are feasible. @param {number[]} blocks @param {number} unknowns @returns {Program} */
function dense(blocks, unknowns) {
  const random = digits(unknowns);
  /** @param {(i: number, j: number) => number} value @returns {Entry[]} */
  const matrix = (value) =>
    blocks
      .flatMap((n, block) => triangle(n).map(([i, j]) => /** @type {Entry} */ ([block, i, j, value(i, j)])))
      .filter((entry) => entry[3] !== 0);
  const matrices = range(unknowns).map(() => matrix(random));
  return {
    blocks,
    costs: matrices.map((entries) =>
      entries.reduce((sum, [, i, j, value]) => sum + (i === j ? value : 0), 0),
    ),
    matrices: [matrix((i, j) => (i === j ? -1 : 0)), ...matrices],
  };
}

/** @param {Program} program */
export function toSdpa({ blocks, costs, matrices }) {
  const entries = matrices.flatMap((matrix, index) =>
    matrix.map(([block, i, j, value]) => `${index} ${block + 1} ${i + 1} ${j + 1} ${value}`),
  );
  return `${[costs.length, blocks.length, blocks.join(" "), costs.join(" "), ...entries].join("\n")}\n`;
}

/** The smallest program, whose time is a solver's start-up. */
export const trivial = () => maxCut(2);

/** Each family, with its programs from small to large. @type {Record<string, (() => Program)[]>} */
export const families = {
  "facial reduction": [3, 5, 7].map((n) => () => facialReduction(n, 3)),
  "polynomial minimum": [3, 5, 7].map((n) => () => polynomialMinimum(n, 3)),
  "maximum cut": [20, 50, 100, 200].map((n) => () => maxCut(n)),
  "Lovász number": [20, 50, 100, 200].map((n) => () => theta(n)),
  dense: [20, 50, 100].map((n) => () => dense([n], n)),
  "dense, five blocks": [20, 40].map((n) => () => dense([n, n, n, n, n], 2 * n)),
};
