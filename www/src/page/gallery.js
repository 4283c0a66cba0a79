// The gallery: a menu above the calculator, and cards below it.

import { fill, h } from "../dom.js";
import { writeLink } from "../link.js";
import { byId } from "./chrome.js";
import { EXAMPLES } from "./examples.js";

/** @import { State } from "../link.js" */
/** @import { Example } from "./examples.js" */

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
    pick(example);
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
    const link = h("a", { href: `#${writeLink(example)}`, onclick }, example.title);
    return h("li", {}, link, h("p", {}, example.lesson));
  };

  for (const group of new Set(EXAMPLES.map(({ group }) => group))) {
    const members = EXAMPLES.filter((example) => example.group === group);
    const options = members.map((example) =>
      h("option", { value: EXAMPLES.indexOf(example) }, example.title),
    );
    menu.append(h("optgroup", { label: group }, options));
    byId("cards").append(h("h3", {}, group), h("ul", { class: "cards" }, members.map(card)));
  }
  menu.addEventListener("change", () => choose(EXAMPLES[Number(menu.value)]));

  return (text) => {
    const example = [picked, ...EXAMPLES].find((example) => example?.text === text);
    menu.value = example ? String(EXAMPLES.indexOf(example)) : "";
    fill(byId("lesson"), example?.lesson ?? "The answer follows as you type. Nothing leaves your browser.");
  };
}
