import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { root } from "../../scripts/shell.js";

const PROGRAM = `import { solve } from "real-radical";
const result = await solve("x^2 + y^2", { method: "auto", timeLimit: 60 });
console.log(result.status, result.generators.join());`;

const TYPED = `import { solve, type Result } from "real-radical";
import "real-radical/element";
const result: Result | null | undefined = document.querySelector("real-radical")?.result;
document.addEventListener("result", (event) => event.detail.generators.concat(result?.equations ?? []));
// @ts-expect-error
await solve("x", { method: "guess" });`;

test("the packed package installs outside the checkout, solves a system, and has types", (t) => {
  const folder = mkdtempSync(join(tmpdir(), "real-radical-"));
  t.after(() => rmSync(folder, { recursive: true }));
  /** @type {(command: string, args: string[], cwd?: string) => string} */
  const run = (command, args, cwd = folder) =>
    execFileSync(command, args, { cwd, encoding: "utf8", stdio: "pipe" });

  const archive = run("npm", ["pack", "--ignore-scripts", "--pack-destination", folder], root).trim();
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  run("npm", ["install", "--offline", "--no-audit", `./${archive}`]);
  assert.equal(run("node", ["--input-type=module", "--eval", PROGRAM]), "proved x,y\n");

  writeFileSync(join(folder, "typed.ts"), TYPED);
  const flags = ["--noEmit", "--strict", "--module", "nodenext", "--target", "es2022"];
  assert.equal(run(join(root, "node_modules/.bin/tsc"), [...flags, "typed.ts"]), "");
});
