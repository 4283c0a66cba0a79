// Gathers the licences of everything that the site bundles.

import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fail, output, root } from "./shell.js";
import { WASM_TARGET } from "./tools.js";

/** @typedef {{ name: string, version: string, license: string, folder: string }} Part */

/**
 * The text of `licences.txt`.
 * @param {string[]} npmFolders the bundled npm packages, relative to the checkout
 */
export function licences(npmFolders) {
  const own = { ...npmPackage("."), folder: root };
  /** @type {Map<string, string[]>} the parts that each text covers */
  const texts = new Map();
  const parts = [own, ...npmFolders.map(npmPackage), ...crates()];
  for (const part of parts) {
    for (const text of licenceTexts(part)) texts.set(text, [...(texts.get(text) ?? []), part.name]);
  }
  const list = parts.map(({ name, version, license }) => `  ${name} ${version}: ${license}`);
  return [
    "real-radical, and the works that its site and its package contain:\n",
    ...list,
    "  the Rust standard library: MIT OR Apache-2.0",
    ...[...texts].map(([text, names]) => `\n${"=".repeat(78)}\n${names.join(", ")}\n\n${text}`),
    "",
  ].join("\n");
}

/** @param {Part} part */
function licenceTexts({ folder }) {
  const files = readdirSync(folder, { withFileTypes: true }).filter(
    (entry) => entry.isFile() && /^(licen[cs]e|copying|notice)/i.test(entry.name),
  );
  if (files.length === 0) return bannerOf(folder);
  // Where there is a choice we take the MIT licence, which keeps the file short.
  const mit = files.filter(({ name }) => /mit/i.test(name));
  return (mit.length > 0 ? mit : files).map(({ name }) => readFileSync(join(folder, name), "utf8").trim());
}

/**
 * The notice at the top of the script of an npm package that has no licence file.
 * @param {string} folder
 */
function bannerOf(folder) {
  const manifest = join(folder, "package.json");
  if (!existsSync(manifest)) return [];
  const script = readFileSync(join(folder, JSON.parse(readFileSync(manifest, "utf8")).main), "utf8");
  return /^\/\*!(.*?)\*\//s.exec(script)?.slice(1) ?? [];
}

/**
 * @param {string} folder
 * @returns {Part}
 */
function npmPackage(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(root, folder, "package.json"), "utf8"));
  return { name, version, license, folder: join(root, folder) };
}

/**
 * The crates of others that are linked into the wasm.
 * @returns {Part[]}
 */
function crates() {
  /** @param {string[]} args */
  const cargo = (...args) => output("cargo", args, { showErrors: true }) ?? fail(`cargo ${args[0]} failed`);
  const edges = ["--edges", "normal,no-proc-macro", "--prefix", "none"];
  const tree = cargo("tree", "-p", "real-radical-wasm", "--target", WASM_TARGET, ...edges);
  const linked = new Set(tree.split("\n").map((line) => line.split(" ", 2).join(" ")));
  /** @type {{ packages: (Part & { source: string | null, manifest_path: string })[] }} */
  const { packages } = JSON.parse(cargo("metadata", "--format-version=1", "--filter-platform", WASM_TARGET));
  return packages
    .filter(({ name, version, source }) => source && linked.has(`${name} v${version}`))
    .map((crate) => ({ ...crate, folder: dirname(crate.manifest_path) }));
}
