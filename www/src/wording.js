// Small turns of phrase for messages.

import { h } from "./dom.js";

/**
 * A clause as a sentence.
 * @param {string} clause
 */
export function sentence(clause) {
  return clause.replace(/^[a-z](?=[a-z]*[ :])/, (c) => c.toUpperCase()).replace(/(?<![.?!…])$/, ".");
}

/**
 * A message, with what it quotes between backticks set as code.
 * @param {string} message
 */
export function quoting(message) {
  return message.split(/`([^`]+)`/).map((piece, i) => (i % 2 === 1 ? h("code", {}, piece) : piece));
}

/**
 * `1 step`, `2 steps`.
 * @param {number} number
 * @param {string} noun
 */
export function count(number, noun) {
  return `${number} ${noun}${number === 1 ? "" : "s"}`;
}
