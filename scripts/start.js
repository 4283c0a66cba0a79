// `npm start [-- --quick]`: builds the site and serves it, on the port in PORT or else on a free one.

import "./build.js";
import { join } from "node:path";
import { serve } from "./serve.js";
import { root } from "./shell.js";

const USUAL_PORT = 8080;

const dist = join(root, "www/dist");
const { url } = process.env.PORT
  ? await serve(dist, { port: Number(process.env.PORT) })
  : await serve(dist, { port: USUAL_PORT }).catch(() => serve(dist));
console.log(`\nThe calculator is at ${url} (Ctrl-C ends it).`);
