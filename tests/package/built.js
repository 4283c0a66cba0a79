// The built package and the built command.

import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { root } from "../../scripts/shell.js";

/** @type {typeof import("../../www/src/public.js")} */
export const api = await import(new URL("../../www/dist/node/index.js", import.meta.url).href);

/**
 * What the command prints for an input.
 * @param {string} input
 * @param {string[]} args
 */
export function command(input, args) {
  const binary = process.env.REAL_RADICAL ?? join(root, "target/release/real-radical");
  const { stdout, error } = spawnSync(binary, ["-", ...args], {
    input,
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  if (error) throw error;
  return stdout;
}
