// A system and its options as the fragment of a link: `system=x%5E2&method=paper&v=1`.
// The version comes last, so that a link that was cut short is noticed instead of misread.

import { ATTRIBUTES } from "./options.js";

const VERSION = "1";

/** @typedef {{ text: string, attributes?: import("./options.js").Attributes }} State */

/** The fragment is meant as a link to a system, but cannot be read. */
export class LinkError extends Error {}

/**
 * The fragment, without its `#`.
 * @param {State} state
 */
export function writeLink({ text, attributes = {} }) {
  const options = ATTRIBUTES.filter((name) => name in attributes).map((name) => [name, attributes[name]]);
  const fields = [["system", text], ...options, ["v", VERSION]];
  return fields.map(([name, value]) => `${name}=${encode(value)}`).join("&");
}

/**
 * Escapes also what would end a link in Markdown or in mail.
 * @param {string} value
 */
function encode(value) {
  const wellFormed = value.replace(/\p{Surrogate}/gu, "\uFFFD");
  return encodeURIComponent(wellFormed).replace(/[!'()*]/g, (c) => `%${c.charCodeAt(0).toString(16)}`);
}

/**
 * The state in a fragment, or undefined if the fragment is an ordinary anchor.
 * @param {string} fragment with or without its `#`
 * @returns {Required<State> | undefined}
 */
export function readLink(fragment) {
  if (!fragment.includes("=")) return undefined;
  const pairs = fragment.replace(/^#/, "").split("&").map(splitField);
  const fields = new Map(pairs);
  const [version, text] = [fields.get("v"), fields.get("system")];
  if (version !== VERSION && /^[1-9]\d*$/.test(version ?? "")) {
    throw new LinkError("This link was made by a newer version of real-radical.");
  }
  if (version !== VERSION || text === undefined || fields.size < pairs.length) throw damaged();
  const options = pairs.filter(([name]) => ATTRIBUTES.includes(name));
  return {
    text: decode(text),
    attributes: Object.fromEntries(options.map(([name, value]) => [name, decode(value)])),
  };
}

/**
 * @param {string} field
 * @returns {[string, string]}
 */
function splitField(field) {
  const [name, ...value] = field.split("=");
  return [name, value.join("=")];
}

/** @param {string} value */
function decode(value) {
  try {
    return decodeURIComponent(value);
  } catch {
    throw damaged();
  }
}

function damaged() {
  return new LinkError("This link is damaged or was cut short, so its system was not loaded.");
}
