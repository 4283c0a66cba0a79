// tests/cases/systems.json in Chromium, against the native build.

import { withCalculator } from "./chromium.js";
import { duration, figure, list, paragraph, table } from "./markdown.js";
import { geometricMean, median, repeats, startUp } from "./measure.js";
import { COMMAND, runOurs, sample } from "./solvers.js";

/** The most that Chromium should take, as a multiple of the native time. */
const TARGET = 2;
/** Native runs shorter than this many seconds are hard to tell from the start of the process. */
const RESOLUTION = 1e-4;

/**
 * Runs in the page: solves once to warm up, then `runs` times by the clock.
 * @param {{ script: string, input: string, timeLimit: number, runs: number }} job
 */
async function timeInPage({ script, input, timeLimit, runs }) {
  /** @type {typeof import("../../www/src/public.js")} */
  const { solve } = await import(script);
  const { status, generators } = await solve(input, { timeLimit });
  const began = performance.now();
  for (let run = 0; run < runs; run++) await solve(input, { timeLimit });
  return { status, generators, seconds: (performance.now() - began) / 1000 / runs };
}

/** @typedef {{ name: string, native: number, wasm: number }} Timed */

/**
 * One pass over the systems. Each is timed natively right beside its run in the page, under the same load.
 * @param {import("playwright-core").Page} page
 * @param {number} idle the command's start-up, in seconds
 * @param {import("./measure.js").Effort} effort
 */
async function timeSystems(page, idle, effort) {
  const script = new URL("real-radical.js", page.url()).href;
  /** @type {Timed[]} */
  const timed = [];
  /** @type {[string, string][]} */
  const leftOut = [];
  for (const { name, input } of sample("systems", effort)) {
    const { result, seconds } = runOurs(input, effort);
    if (!result || result.status === "undecided") {
      leftOut.push([name, "not solved natively"]);
      continue;
    }
    const job = { script, input, timeLimit: effort.limit, runs: Math.max(1, repeats(seconds, effort)) };
    const wasm = await page.evaluate(timeInPage, job);
    if (wasm.status === result.status && wasm.generators?.join() === result.generators?.join()) {
      timed.push({ name, native: Math.max(seconds - idle, RESOLUTION), wasm: wasm.seconds });
    } else leftOut.push([name, `another answer in Chromium, ${wasm.status}`]);
  }
  return { timed, leftOut };
}

/**
 * @param {Timed[]} timed
 * @param {string} version
 */
async function summarise(timed, version) {
  /** @param {string} label @param {(times: number[]) => number} summary */
  const row = (label, summary) => {
    const [native, wasm] = [timed.map((t) => t.native), timed.map((t) => t.wasm)].map(summary);
    return [label, duration(native), duration(wasm), figure(wasm / native)];
  };
  await table(
    [`Over ${timed.length} systems`, "Native", version, "Ratio"],
    [
      row("Geometric mean", geometricMean),
      row("Median", median),
      row("Total", (times) => times.reduce((sum, time) => sum + time, 0)),
    ],
  );
  const slow = timed.filter(({ native, wasm }) => wasm > TARGET * native).sort((a, b) => b.wasm - a.wasm);
  list(
    `${slow.length} take more than ${TARGET} times as long. The longest of them`,
    slow.slice(0, 5).map(({ name, native, wasm }) => [name, `${duration(wasm)} against ${duration(native)}`]),
  );
}

/** @param {import("./measure.js").Effort} effort */
export default async function browser(effort) {
  paragraph("### Chromium against native");
  const idle = startUp([COMMAND, "--version"], effort);
  await withCalculator(async (page, version) => {
    // A browser optimises a function only once it has run for a while.
    for (const pass of ["A first pass, in a fresh page:", "A second pass, in the same page:"]) {
      const { timed, leftOut } = await timeSystems(page, idle, effort);
      paragraph(pass);
      await summarise(timed, version);
      if (leftOut.length > 0) list("Left out", leftOut);
    }
  });
}
