// `npm run lint`: the formatters, the linters and the type checker.

import { run } from "./shell.js";
import { ensureNodeModules, ensureWasmTarget, WASM_TARGET } from "./tools.js";

const STRICT = ["--all-targets", "--locked", "--", "-D", "warnings"];

ensureNodeModules();
run("biome", ["ci", "--error-on-warnings", "."]);
run("tsc", []);
run("cargo", ["fmt", "--all", "--check"]);
run("cargo", ["clippy", "--workspace", ...STRICT]);
run(
  "cargo",
  ["clippy", "-p", "real-radical-wasm", "--target", WASM_TARGET, "--profile", "wasm-test", ...STRICT],
  {
    env: ensureWasmTarget(),
  },
);
