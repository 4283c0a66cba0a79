// The systems with known answers in tests/cases, and a system that is too hard.

import { readFileSync } from "node:fs";
import { optionsFrom } from "../www/src/options.js";

/**
 * @typedef {object} Case
 * @property {string} name
 * @property {string} input
 * @property {string[]} [args]
 * @property {string} [encoding]
 * @property {Partial<import("../www/src/types.js").Result> & { last_order?: number }} expect
 */

/**
 * @param {string} file
 * @returns {Case[]}
 */
export function cases(file) {
  return JSON.parse(readFileSync(new URL(`cases/${file}.json`, import.meta.url), "utf8"));
}

/**
 * A case's command-line flags as attributes of the element, which have the same names.
 * @param {Case} testCase
 * @returns {Record<string, string>}
 */
export function attributesOf({ args = [] }) {
  const flags = args.join(" ").matchAll(/--(\S+)(?: (?!--)(\S+))?/g);
  return Object.fromEntries([...flags].map(([, name, value = ""]) => [name, value]));
}

/** @param {Case} testCase */
export function optionsOf(testCase) {
  return optionsFrom(attributesOf(testCase));
}

/**
 * The first rows of this table take no time, and the later ones far longer than any test waits. Without
 * the inequality it reaches the limit on matrix size within a second.
 */
export const ENDLESS = {
  text: "x^2 + y^2 + z^2 = 1; x + 2*y + 3*z >= 1",
  attributes: { method: "paper", orders: "2..60" },
};
