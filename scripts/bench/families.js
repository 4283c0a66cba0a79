// The families of tests/cases/large.json, in any number of variables.

/** @param {string[]} names */
const squares = (names) => names.map((name) => `${name}^2`).join(" + ");

/**
 * Katsura's equations u_m = Σ u_l·u_(m-l) and Σ u_l = 1, where u_(-l) = u_l.
 * @param {string[]} u
 */
function katsura(u) {
  const indices = Array.from({ length: 2 * u.length - 1 }, (_, l) => l + 1 - u.length);
  const at = (/** @type {number} */ l) => u[Math.abs(l)];
  const products = (/** @type {number} */ m) =>
    indices.filter((l) => at(m - l)).map((l) => `${at(l)}*${at(m - l)}`);
  const quadrics = u.slice(0, -1).map((name, m) => `${products(m).join(" + ")} - ${name}`);
  return [...quadrics, `${indices.map(at).join(" + ")} - 1`];
}

/**
 * The equations in given variables, with the dimension of the real set and, if it is rational, its degree.
 * @typedef {(x: string[]) => { equations: string[], dimension: number, degree?: number }} Family
 */

/** @type {Record<string, Family>} */
export const FAMILIES = {
  "sphere section": (x) => ({
    equations: [`(${squares(x)} - 1)^2 + (${x.join(" + ")})^2`],
    dimension: x.length - 2,
    degree: 2,
  }),
  "moment curve": (x) => ({
    equations: [squares(x.slice(1).map((name, i) => `(${name} - x1*${x[i]})`))],
    dimension: 1,
    degree: x.length,
  }),
  "touching spheres": (x) => ({
    equations: [`${squares(x)} - 1`, `${squares(["(x1 - 2)", ...x.slice(1, -1)])} - 1`],
    dimension: 0,
    degree: 1,
  }),
  Katsura: (x) => ({ equations: katsura(x), dimension: 0 }),
};

/**
 * A member of a family, with its text.
 * @param {Family} family
 * @param {number} size
 */
export function member(family, size) {
  const variables = Array.from({ length: size }, (_, i) => `x${i + 1}`);
  const { equations, ...realSet } = family(variables);
  return { input: [`vars ${variables.join(", ")}`, ...equations].join("\n"), ...realSet };
}
