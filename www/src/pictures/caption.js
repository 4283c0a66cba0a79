// The words beside a picture.

/** @import { Content } from "../dom.js" */
import { h } from "../dom.js";
import { messageOf } from "../engine/errors.js";
import { sentence } from "../wording.js";

/**
 * A list of what the marks in a picture mean.
 * @param {([style: string, meaning: string] | false)[]} entries
 */
export function legend(entries) {
  const items = entries.map(
    (entry) => entry && h("li", {}, h("span", { class: `key ${entry[0]}` }), entry[1]),
  );
  return items.some(Boolean) && h("ul", { class: "picture-legend" }, items);
}

/** @param {Content[]} content */
export const note = (...content) => h("p", { class: "picture-note" }, ...content);

/** @param {string} text */
export const warning = (text) => h("p", { class: "picture-warning" }, text);

/**
 * What went wrong, as a sentence.
 * @param {unknown} error
 */
export const explain = (error) => sentence(messageOf(error));
