// Where the files beside the script are. The self-contained builds replace this module.

export const wasmUrl = new URL("./real-radical.wasm", import.meta.url).href;
export const workerUrl = new URL("./worker.js", import.meta.url).href;
export const fontUrl = new URL("./math.woff2", import.meta.url).href;
