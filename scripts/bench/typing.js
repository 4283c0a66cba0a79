// The paper's examples on the calculator page, from an edit to the answer.

import { cases } from "../../tests/cases.js";
import { withCalculator } from "./chromium.js";
import { duration, paragraph, table } from "./markdown.js";
import { median } from "./measure.js";

/** The milliseconds between an answer and the next edit, in which the page draws its pictures. */
const PAUSE = 300;

/**
 * Runs in the page: replaces the text, and waits until the answer is in the document.
 * @param {{ input: string, method: string }} edit
 * @returns {Promise<{ seconds: number, status: string }>}
 */
function timeInPage({ input, method }) {
  return new Promise((resolve, reject) => {
    const element = document.querySelector("real-radical");
    if (!element) return reject(new Error("the page has no calculator"));
    const began = performance.now();
    const timer = setTimeout(() => reject(new Error(`no answer within a minute to ${input}`)), 60_000);
    const answered = (/** @type {GlobalEventHandlersEventMap["result"]} */ { detail }) => {
      clearTimeout(timer);
      resolve({ seconds: (performance.now() - began) / 1000, status: detail.status });
    };
    element.addEventListener("result", answered, { once: true });
    element.setAttribute("method", method);
    element.value = input;
  });
}

/** @param {import("./measure.js").Effort} effort */
export default async function typing(effort) {
  paragraph("### From an edit to the proved answer");
  const examples = cases("paper").filter(({ expect }) => expect.generators);
  /** @type {(string | number)[][]} */
  const rows = examples.map(({ name }) => [name]);
  for (const method of ["auto", "paper"]) {
    await withCalculator(async (page) => {
      // Going round the examples makes each edit a change of system.
      const runs = examples.map(() => /** @type {Awaited<ReturnType<typeof timeInPage>>[]} */ ([]));
      for (let round = 0; round <= effort.runs / 3; round++) {
        for (const [index, { input }] of examples.entries()) {
          await page.waitForTimeout(PAUSE);
          runs[index].push(await page.evaluate(timeInPage, { input, method }));
        }
      }
      for (const [index, [first, ...later]] of runs.entries()) {
        const remark = first.status === "proved" ? "" : `, ${first.status}`;
        rows[index].push(duration(first.seconds) + remark, duration(median(later.map((run) => run.seconds))));
      }
    });
  }
  await table(["Example", "`auto`, first", "`auto`, again", "`paper`, first", "`paper`, again"], rows);
}
