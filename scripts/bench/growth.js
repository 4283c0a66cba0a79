// The families of tests/cases/large.json, grown until they stop finishing.

import { duration, figure, paragraph, table } from "./markdown.js";
import { expanded, runOurs } from "./solvers.js";

/** @import { Effort } from "./measure.js" */

/** The numbers of variables to try. */
const SIZES = [4, 5, 6, 7, 8, 9, 10, 12, 14, 16, 20, 24, 28, 32, 40, 48, 64, 80, 100, 128];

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
const FAMILIES = {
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
 * Solves one member of a family, and says what is amiss, if anything is.
 * @param {Family} family
 * @param {number} size
 * @param {boolean} expand
 * @param {Effort} effort
 */
function attempt(family, size, expand, effort) {
  const variables = Array.from({ length: size }, (_, i) => `x${i + 1}`);
  const { equations, dimension, degree } = family(variables);
  let run = runOurs([`vars ${variables.join(", ")}`, ...equations].join("\n"), {
    ...effort,
    runs: expand ? 1 : effort.runs,
  });
  if (expand && run.result) run = runOurs(expanded(run.result), effort);
  const { result } = run;
  if (!result || result.status === "undecided") return { ...run, fault: run.failure ?? "undecided" };
  if (degree && result.status !== "proved") return { ...run, fault: `only ${result.status}` };
  const wrong = result.dimension !== dimension || (degree && result.degree !== degree);
  return { ...run, fault: wrong ? "WRONG" : undefined };
}

/**
 * The last two sizes that finish, and the first that does not.
 * @param {Family} family
 * @param {boolean} expand
 * @param {Effort} effort
 */
function grow(family, expand, effort) {
  const finished = ["–", "–"];
  for (const size of SIZES.filter((_, index) => !effort.quick || index % 4 === 0)) {
    const { fault, seconds, megabytes } = attempt(family, size, expand, effort);
    const memory = `${figure(megabytes)} MB`;
    if (fault) return [...finished.slice(-2), `${size}: ${fault}, ${memory}`];
    finished.push(`${size}: ${duration(seconds)}, ${memory}`);
  }
  return [...finished.slice(-2), "none tried"];
}

/** @param {Effort} effort */
export default async function growth(effort) {
  paragraph("### Growth");
  paragraph(`Each cell starts with the number of variables. The time limit is ${effort.limit} s.`);
  function* rows() {
    for (const [name, family] of Object.entries(FAMILIES)) {
      yield [name, ...grow(family, false, effort)];
      // Only a single equation is typed as a sum of squares.
      if (family(["x1", "x2"]).equations.length === 1)
        yield [`${name}, expanded`, ...grow(family, true, effort)];
    }
  }
  await table(["Family", "Next largest", "Largest that finishes", "First that does not"], rows());
}
