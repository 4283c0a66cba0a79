// tests/cases/large.json, as typed and expanded, against Singular.

import { figure, paragraph, table } from "./markdown.js";
import { describe, expanded, judgeOurs, judgeSingular, sample, singularVersion } from "./solvers.js";

/** @param {import("./measure.js").Effort} effort */
export default async function large(effort) {
  paragraph("### Large systems");
  /** @param {ReturnType<typeof judgeOurs> | undefined} run */
  const cells = (run) => (run ? [describe(run), `${figure(run.megabytes)} MB`] : ["–", "–"]);
  function* rows() {
    for (const problem of sample("large", effort)) {
      const typed = judgeOurs(problem, effort);
      const plain = typed.result && judgeOurs({ ...problem, input: expanded(typed.result) }, effort);
      const peer = judgeSingular(typed.result, problem.expect, effort);
      yield [problem.name, ...cells(typed), ...cells(plain), describe(peer)];
    }
  }
  await table(["System", "As typed", "Memory", "Expanded", "Memory", singularVersion()], rows());
}
