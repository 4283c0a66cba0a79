// Builds crates/wasm, its JavaScript bindings and the optimised module.

import { copyFileSync, existsSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { run, say } from "./shell.js";
import { ensureWasmBindgen, ensureWasmTarget, WASM_TARGET } from "./tools.js";

const NAME = "real_radical_wasm";
/**
 * A browser's baseline compiler makes each call costly, so the smallest functions are inlined. More inlining,
 * or sorting the functions by use, would make the module compress worse.
 */
const OPTIMISATIONS = [
  "-Os",
  "--always-inline-max-function-size=16",
  "--one-caller-inline-max-function-size=40",
  "--flexible-inline-max-function-size=0",
  // The lowest addresses are the far end of the stack.
  "--low-memory-unused",
  "--zero-filled-memory",
  "--skip-pass=reorder-functions",
  "--strip-debug",
  "--strip-producers",
];

/**
 * @param {{ quick: boolean }} mode `quick` builds much sooner, but a larger and slower module
 * @returns {{ bindings: string, module: string }} the paths of the two files
 */
export function buildWasm({ quick }) {
  const env = ensureWasmTarget();
  const profile = quick ? "quick" : "site";
  run("cargo", ["build", "-p", "real-radical-wasm", "--target", WASM_TARGET, "--profile", profile], { env });

  const compiled = join(env.CARGO_TARGET_DIR, WASM_TARGET, profile, `${NAME}.wasm`);
  const folder = join(env.CARGO_TARGET_DIR, "bindings", profile);
  const files = { bindings: join(folder, `${NAME}.js`), module: join(folder, "real-radical.wasm") };
  const stampFile = join(folder, "stamp");
  const stamp = [compiled, new URL(import.meta.url)].map((file) => statSync(file).mtimeMs).join();
  if (existsSync(stampFile) && readFileSync(stampFile, "utf8") === stamp) return files;

  rmSync(folder, { recursive: true, force: true });
  ensureWasmBindgen();
  const flags = ["--target", "web", "--no-typescript", "--omit-default-module-path"];
  run("wasm-bindgen", [compiled, ...flags, "--out-dir", folder]);
  const bound = join(folder, `${NAME}_bg.wasm`);
  if (quick) {
    copyFileSync(bound, files.module);
  } else {
    say("optimising and packing the wasm");
    run("wasm-opt", [bound, ...OPTIMISATIONS, "-o", files.module]);
    run("cargo", ["run", "--quiet", "-p", "real-radical-pack", "--", files.module]);
  }
  writeFileSync(stampFile, stamp);
  return files;
}
