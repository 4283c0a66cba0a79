// The f64 SDP solver against CSDP, on the same SDPA files.

import { join } from "node:path";
import { fail, root } from "../shell.js";
import { aptInstall } from "../tools.js";
import { duration, figure, paragraph, table } from "./markdown.js";
import { geometricMean, once, processorTime, scratch, startUp } from "./measure.js";
import { families, toSdpa, trivial } from "./sdp-problems.js";

/** @import { Effort } from "./measure.js" */

/** The seconds that either solver gets for one file. */
const LIMIT = 300;
/** How often the solvers take turns on a file. The least time counts, since other work only ever adds to it. */
const TURNS = 3;

/** Both have a default tolerance of 1e-8, on the same relative gap. */
const OURS = {
  program: join(root, "target/release/examples/solve_sdpa"),
  solved: /^outcome: Solved/m,
  minimum: /^minimum: (\S+)/m,
};
const CSDP = { program: "csdp", solved: /^Success: SDP solved/m, minimum: /^Dual objective value: (\S+)/m };

/** CSDP's version and the kernels that its OpenBLAS has chosen, unless it runs on another BLAS. */
function csdpVersion() {
  const { stdout, stderr } = once(["env", "OPENBLAS_VERBOSE=2", "csdp"], LIMIT);
  const core = /^Core: (\w+)/m.exec(stderr)?.[1];
  return core && `${stdout.split("\n")[0]} on OpenBLAS with its ${core} kernels`;
}

/**
 * A function that solves a file, and gives the time less the solver's start-up.
 * @param {typeof OURS} solver
 * @param {Effort} effort
 */
function timer({ program, solved, minimum }, effort) {
  const idle = startUp([program, scratch("trivial.dat-s", toSdpa(trivial()))], effort);
  return (/** @type {string} */ file) => {
    const { stdout, seconds } = once([program, file], LIMIT);
    const net = processorTime([program, file], effort, seconds) - idle;
    const text = duration(net) + (solved.test(stdout) ? "" : ", not solved");
    return { seconds: net, text, minimum: Number(minimum.exec(stdout)?.[1]) };
  };
}

/** @param {Effort} effort */
export default async function sdp(effort) {
  if (!csdpVersion()) aptInstall("libopenblas0-serial");
  paragraph("### The SDP solver");
  paragraph(`The peer is ${csdpVersion() ?? fail("csdp does not run on OpenBLAS")}.`);
  const [timeOurs, timePeer] = [OURS, CSDP].map((solver) => timer(solver, effort));
  /** @type {number[]} */
  const ratios = [];
  let disagreement = 0;
  function* rows() {
    for (const [name, programs] of Object.entries(families)) {
      for (const make of effort.quick ? programs.slice(0, 2) : programs) {
        const program = make();
        const file = scratch("program.dat-s", toSdpa(program));
        const turns = Array.from({ length: effort.quick ? 1 : TURNS }, () => [
          timeOurs(file),
          timePeer(file),
        ]);
        const [ours, peer] = [0, 1].map(
          (k) => turns.map((turn) => turn[k]).sort((a, b) => a.seconds - b.seconds)[0],
        );
        const ratio = peer.seconds / ours.seconds;
        ratios.push(ratio);
        disagreement = Math.max(
          disagreement,
          Math.abs(ours.minimum - peer.minimum) / (1 + Math.abs(peer.minimum)),
        );
        yield [name, program.blocks[0], program.costs.length, ours.text, peer.text, figure(ratio)];
      }
    }
  }
  await table(["Problem", "Block", "Unknowns", "Ours", "CSDP", "CSDP / ours"], rows());
  paragraph(
    `CSDP takes ${figure(geometricMean(ratios))} times as long in the geometric mean, and at least ` +
      `${figure(Math.min(...ratios))} times. The optima agree to ${disagreement.toExponential(0)}; CSDP prints 8 digits.`,
  );
}
