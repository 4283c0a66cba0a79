// `npm run build [-- --quick]`: installs what is missing, and writes the site to www/dist.

import { say } from "./shell.js";
import { ensureNodeModules } from "./tools.js";
import { buildWasm } from "./wasm.js";

ensureNodeModules();
// This module needs the packages that were just installed.
const { buildSite } = await import("./site.js");
await buildSite(buildWasm({ quick: process.argv.includes("--quick") }));
say("the site is in www/dist");
