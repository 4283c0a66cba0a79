// Running other programs from the project's scripts.

import { spawnSync } from "node:child_process";
import { accessSync, constants } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

/** The top of the checkout. */
export const root = fileURLToPath(new URL("..", import.meta.url));

/** @typedef {{ cwd?: string, env?: NodeJS.ProcessEnv }} Place */

/** @param {string} message */
export function say(message) {
  console.error(`real-radical: ${message}`);
}

/**
 * Ends the script with a message.
 * @param {string} message
 * @returns {never}
 */
export function fail(message) {
  say(message);
  process.exit(1);
}

/**
 * Runs a command in view of the user, and ends the script if it fails. Its output goes to stderr, since
 * `npm pack` prints the archive's name on stdout.
 * @param {string} command
 * @param {string[]} args
 * @param {Place} [place]
 */
export function run(command, args, { cwd = root, env } = {}) {
  const { status, error } = spawnSync(command, args, {
    cwd,
    env: { ...process.env, ...env },
    stdio: ["inherit", 2, 2],
  });
  if (status !== 0) fail(`\`${command} ${args.join(" ")}\` failed${error ? `: ${error.message}` : ""}`);
}

/**
 * What a command prints, or undefined if it fails or is missing.
 * @param {string} command
 * @param {string[]} args
 * @param {{ showErrors?: boolean }} [options]
 */
export function output(command, args, { showErrors = false } = {}) {
  const { status, stdout } = spawnSync(command, args, {
    cwd: root,
    encoding: "utf8",
    maxBuffer: 2 ** 28,
    stdio: ["inherit", "pipe", showErrors ? "inherit" : "ignore"],
  });
  return status === 0 ? stdout.trim() : undefined;
}

/**
 * The first of these programs that is on PATH.
 * @param {string[]} names
 */
export function which(...names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(isExecutable);
}

/** @param {string} path */
export function isExecutable(path) {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}
