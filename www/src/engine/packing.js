// The site's wasm file is an empty module whose one custom section holds the real module, compressed with
// xz. That is a quarter smaller than what gzip makes of it, and as small on hosts that do not compress.
// `crates/pack` writes it.

import xz from "xz-decompress";

/**
 * Compiles a wasm file, packed or not.
 * @param {BufferSource} file
 */
export async function compile(file) {
  const module = await WebAssembly.compile(file);
  const [packed] = WebAssembly.Module.customSections(module, "xz");
  if (!packed) return module;
  const unpacked = new xz.XzReadableStream(new Blob([packed]).stream());
  return WebAssembly.compile(await new Response(unpacked).arrayBuffer());
}
