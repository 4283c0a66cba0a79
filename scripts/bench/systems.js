// tests/cases/systems.json, against Singular.

import { duration, figure, list, paragraph, table } from "./markdown.js";
import { geometricMean, median } from "./measure.js";
import { describe, judgeOurs, judgeSingular, sample, singularVersion } from "./solvers.js";

/** @param {import("./measure.js").Effort} effort */
export default async function systems(effort) {
  paragraph("### Everyday systems");
  const all = sample("systems", effort).map((problem) => {
    const ours = judgeOurs(problem, effort);
    return { name: problem.name, ours, peer: judgeSingular(ours.result, problem.expect, effort) };
  });
  const both = all.filter(({ ours, peer }) => ours.verdict === "ok" && peer.verdict === "ok");
  /** @param {string} label @param {"ours" | "peer"} side */
  const summary = (label, side) => {
    const times = both.map((row) => row[side].seconds);
    const right = all.filter((row) => row[side].verdict === "ok").length;
    return [label, right, ...[geometricMean(times), median(times), Math.max(...times)].map(duration)];
  };
  await table(
    ["Solver", `Right, of ${all.length}`, "Geometric mean", "Median", "Slowest"],
    [summary("real-radical", "ours"), summary(singularVersion(), "peer")],
  );
  const ratio = geometricMean(both.map(({ ours, peer }) => peer.seconds / ours.seconds));
  paragraph(
    `The times are over the ${both.length} systems that both get right. ` +
      `In the geometric mean Singular takes ${figure(ratio)} times as long.`,
  );
  list(
    "Slower than Singular",
    both
      .filter(({ ours, peer }) => ours.seconds > peer.seconds)
      .map(({ name, ours, peer }) => [name, `${describe(ours)} against ${describe(peer)}`]),
  );
  list(
    "Our slowest of all",
    all
      .toSorted((a, b) => b.ours.seconds - a.ours.seconds)
      .slice(0, 5)
      .map(({ name, ours }) => [name, describe(ours)]),
  );
  list(
    "Not right and proved by us",
    all.filter(({ ours }) => ours.verdict !== "ok").map(({ name, ours }) => [name, ours.verdict]),
  );
  const misses = all.filter(({ peer }) => peer.verdict !== "ok");
  list(
    "Not counted for Singular",
    [...new Set(misses.map(({ peer }) => peer.verdict))].map((verdict) => {
      const names = misses.filter(({ peer }) => peer.verdict === verdict).map(({ name }) => name);
      return [verdict, names.length > 4 ? `${names.length} systems` : names.join(", ")];
    }),
  );
}
