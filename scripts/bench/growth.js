// The families of tests/cases/large.json, grown until they stop finishing.

import { FAMILIES, member } from "./families.js";
import { duration, figure, paragraph, table } from "./markdown.js";
import { expanded, runOurs } from "./solvers.js";

/** @import { Family } from "./families.js" */
/** @import { Effort } from "./measure.js" */

/** The numbers of variables to try. */
const SIZES = [4, 5, 6, 7, 8, 9, 10, 12, 14, 16, 20, 24, 28, 32, 40, 48, 64, 80, 100, 128];

/**
 * Solves one member of a family, and says what is amiss, if anything is.
 * @param {Family} family
 * @param {number} size
 * @param {boolean} expand
 * @param {Effort} effort
 */
function attempt(family, size, expand, effort) {
  const { input, dimension, degree } = member(family, size);
  let run = runOurs(input, { ...effort, runs: expand ? 1 : effort.runs });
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
