// How long after its time limit a run ends, on systems that spend their time in different places.

import { spawnSync } from "node:child_process";
import { withCalculator } from "./chromium.js";
import { FAMILIES, member } from "./families.js";
import { duration, paragraph, table } from "./markdown.js";
import { scratch } from "./measure.js";
import { COMMAND } from "./solvers.js";

/** The time limits to try, in seconds. */
const LIMITS = [0.01, 0.1, 0.3, 0.7, 1.5];

/**
 * A dense polynomial of degree 2, whose coefficients are fractions of thousands of digits.
 * @param {number} seed
 */
function longQuadric(seed) {
  const number = (/** @type {number} */ k) => BigInt(2 * k + 1001) ** 1000n + 1n;
  const monomials = ["x^2", "x*y", "x*z", "y^2", "y*z", "z^2", "x", "y", "z", "1"];
  return monomials.map((m, k) => `${number(20 * seed + k)}/${number(20 * seed + 10 + k)}*${m}`).join(" - ");
}

/** @type {Record<string, { input: string, orders?: string }>} */
const SYSTEMS = {
  "many terms": { input: "(x + y + z + w + 1)^24 - (x - y + 2)^23" },
  "Gröbner basis": member(FAMILIES.Katsura, 12),
  "long numbers": { input: [0, 1, 2].map(longQuadric).join("\n") },
  "roots and factors": { input: "x^1999 - 2*(1000*x - 1)^2" },
  "semidefinite programs": { input: "x^4*y^2 + x^2*y^4 - 3*x^2*y^2*z^2 + z^6", orders: "6..200" },
  "proof and verification": member(FAMILIES["moment curve"], 32),
};

/**
 * The seconds by the clock that the command takes, start-up and printing included.
 * @param {{ input: string, orders?: string, timeLimit: number }} job
 */
function timeCommand({ input, orders, timeLimit }) {
  const flags = [
    "--json",
    `--time-limit=${timeLimit}`,
    ...(orders ? ["--method=paper", `--orders=${orders}`] : []),
  ];
  const file = scratch("system.txt", input);
  const began = performance.now();
  spawnSync(COMMAND, [file, ...flags], { stdio: "ignore", timeout: 60_000 });
  return (performance.now() - began) / 1000;
}

/**
 * Runs in the page: the seconds from the call to the result, on a worker that has started.
 * @param {{ script: string, input: string, orders?: string, timeLimit: number }} job
 */
async function timeInPage({ script, input, orders, timeLimit }) {
  /** @type {typeof import("../../www/src/public.js")} */
  const { solve } = await import(script);
  await solve("x");
  const began = performance.now();
  await solve(input, { timeLimit, ...(orders && { method: "paper", orders }) });
  return (performance.now() - began) / 1000;
}

/** @param {import("./measure.js").Effort} effort */
export default async function stopping({ quick }) {
  paragraph("### Past the time limit");
  const limits = quick ? LIMITS.slice(0, 2) : LIMITS;
  await withCalculator(async (page, version) => {
    const script = new URL("real-radical.js", page.url()).href;
    async function* rows() {
      for (const [name, system] of Object.entries(SYSTEMS)) {
        let [native, wasm] = [0, 0];
        for (const timeLimit of limits) {
          native = Math.max(native, timeCommand({ ...system, timeLimit }) - timeLimit);
          wasm = Math.max(
            wasm,
            (await page.evaluate(timeInPage, { script, ...system, timeLimit })) - timeLimit,
          );
        }
        yield [name, duration(native), duration(wasm)];
      }
    }
    await table(["Most of the time goes on", "Native", version], rows());
  });
}
