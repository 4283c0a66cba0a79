// Sentences with formulas in them, and terms that explain themselves.

import { fragment, h } from "../dom.js";
import { GLOSSARY } from "./glossary.js";
import { inline } from "./math.js";

/** @import { Content } from "../dom.js" */

/**
 * A template in which `$...$` is a formula, and `[words]` or `[words|term]` is a term of the glossary.
 * What is put into the template stays as it is.
 * @param {TemplateStringsArray} strings
 * @param {Content[]} values
 */
export function prose(strings, ...values) {
  return fragment(
    strings.map((text, i) => fragment(text.split(/(\$.+?\$[.,:;]?|\[.+?\])/s).map(markUp), values[i])),
  );
}

/** @param {string} piece */
function markUp(piece) {
  if (piece[0] === "$") {
    const [, formula, punctuation] = piece.split("$");
    return inline(formula, punctuation);
  }
  if (piece[0] !== "[") return piece;
  const [words, name] = piece.slice(1, -1).replace(/\s+/g, " ").split("|");
  return term(name ?? words, words);
}

/**
 * A term of the glossary. Pointing at it, or pressing it, shows its meaning.
 * @param {string} name
 * @param {Content} [label]
 */
export function term(name, label = name) {
  const meaning = GLOSSARY.get(name);
  if (!meaning) throw new Error(`the glossary lacks "${name}"`);
  return h("button", { type: "button", class: "term", title: meaning }, label);
}

/**
 * Makes the terms inside `root` show their meanings when pressed.
 * @param {HTMLElement} root
 */
export function explainTerms(root) {
  const tip = h("div", { class: "tip", popover: "auto", role: "tooltip" });
  root.append(tip);
  root.addEventListener("click", ({ target }) => {
    const pressed = target instanceof Element && target.closest(".term");
    if (!(pressed instanceof HTMLElement)) return;
    // Safari does not focus a button that is clicked.
    pressed.focus();
    tip.textContent = pressed.getAttribute("title");
    tip.showPopover();
    const follow = () => place(tip, pressed);
    follow();
    addEventListener("scroll", follow);
    const hide = () => {
      removeEventListener("scroll", follow);
      if (tip.isConnected) tip.hidePopover();
    };
    pressed.addEventListener("blur", hide, { once: true });
  });
}

/**
 * Puts a tip under its term, or over it where there is no room.
 * @param {HTMLElement} tip
 * @param {Element} anchor
 */
function place(tip, anchor) {
  const { left, top, bottom } = anchor.getBoundingClientRect();
  const margin = 8;
  const fitsBelow = bottom + tip.offsetHeight + margin < innerHeight;
  tip.style.left = `${Math.max(margin, Math.min(left, innerWidth - tip.offsetWidth - 3 * margin))}px`;
  tip.style.top = `${fitsBelow ? bottom + margin : top - tip.offsetHeight - margin}px`;
}
