// Loading the wasm and starting workers in a browser.

import workerSource from "build:worker";
import { wasmUrl, workerUrl } from "../assets.js";
import { compile } from "./packing.js";

/** @import { Platform, Thread } from "./protocol.js" */

/** @type {string | undefined} */
let blobUrl;

/** @type {Platform} */
export const platform = {
  async compile() {
    const response = await fetch(wasmUrl);
    if (!response.ok) throw new Error(`the server answered ${response.status} for real-radical.wasm`);
    return compile(await response.arrayBuffer());
  },
  spawners: [
    // A worker made from a Blob needs no network, and starts from `file://` and from other origins.
    () => {
      blobUrl ??= URL.createObjectURL(new Blob([workerSource], { type: "text/javascript" }));
      return spawn(blobUrl);
    },
    // A content security policy may forbid it.
    () => spawn(workerUrl),
  ],
};

/** @param {string} url */
function spawn(url) {
  const worker = new Worker(url, { name: "real-radical" });
  /** @type {Thread} */
  const thread = {
    post: (request) => worker.postMessage(request),
    onreply() {},
    terminate: () => worker.terminate(),
  };
  worker.onmessage = (event) => thread.onreply(event.data);
  worker.onerror = (event) => {
    event.preventDefault();
    thread.onreply({ type: "crash", message: event.message ?? "the worker did not start" });
  };
  return thread;
}
