// The package's entry: the JavaScript API, which `public.d.ts` documents.

export { decode, formats, read, render, solve, verify } from "./api.js";
export { EngineError, InputError } from "./engine/errors.js";
