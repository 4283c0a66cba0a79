// The gallery: a menu above the calculator, and cards below it.

import { fill, h } from "../dom.js";
import { gallery } from "../gallery.js";
import { writeLink } from "../link.js";
import { attributesFrom } from "../options.js";
import { byId } from "./chrome.js";

/** @import { State } from "../link.js" */
/** @import { Example } from "../types.js" */

/** @type {Example[]} */
const examples = gallery;

/**
 * @param {Example} example
 * @returns {State}
 */
export function exampleState({ text, options }) {
  return { text, attributes: attributesFrom(options ?? {}) };
}

/**
 * Fills the menu and the cards.
 * @param {(state: State) => void} pick
 * @returns {(text: string) => void} shows which example a text is, if it is one, and its lesson
 */
export function showGallery(pick) {
  const menu = /** @type {HTMLSelectElement} */ (byId("menu"));
  /** @type {Example | undefined} Several examples may have the same text. */
  let picked;
  /** @param {Example} example */
  const choose = (example) => {
    picked = example;
    pick(exampleState(example));
  };

  /** @param {Example} example */
  const card = (example) => {
    /** @param {MouseEvent} event */
    const onclick = (event) => {
      if (event.ctrlKey || event.metaKey || event.shiftKey) return;
      event.preventDefault();
      choose(example);
      menu.focus();
    };
    const link = h("a", { href: `#${writeLink(exampleState(example))}`, onclick }, example.title);
    return h("li", {}, link, h("p", {}, example.lesson));
  };

  for (const group of new Set(gallery.map(({ group }) => group))) {
    const members = gallery.filter((example) => example.group === group);
    const options = members.map((example) =>
      h("option", { value: examples.indexOf(example) }, example.title),
    );
    menu.append(h("optgroup", { label: group }, options));
    byId("cards").append(h("h3", {}, group), h("ul", { class: "cards" }, members.map(card)));
  }
  menu.addEventListener("change", () => choose(gallery[Number(menu.value)]));

  return (text) => {
    const example = [picked, ...gallery].find((example) => example?.text === text);
    menu.value = example ? String(examples.indexOf(example)) : "";
    fill(byId("lesson"), example?.lesson ?? "The answer follows as you type. Nothing leaves your browser.");
  };
}
