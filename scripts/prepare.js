// Builds the package when it is packed, or installed from a git URL or a folder. npm also runs this after
// `npm install` in the checkout itself, where no one is waiting for a build.

import { realpathSync } from "node:fs";
import { sep } from "node:path";
import { root } from "./shell.js";

const { INIT_CWD = root, npm_command = "" } = process.env;
const inCheckout = (realpathSync(INIT_CWD) + sep).startsWith(realpathSync(root) + sep);
if (!inCheckout || ["pack", "publish"].includes(npm_command)) await import("./build.js");
