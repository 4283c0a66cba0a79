// The element's style sheet, and the font for its formulas.

import { fontUrl } from "../assets.js";
import styles from "./element.css";

/** @type {Map<string, CSSStyleSheet>} */
const sheets = new Map();

/**
 * Adds a style sheet to a shadow root. All elements share one copy of it.
 * @param {ShadowRoot} shadow
 * @param {string} [text]
 */
export function adoptStyles(shadow, text = styles) {
  if (sheets.size === 0) addFont();
  let sheet = sheets.get(text);
  if (!sheet) {
    sheet = new CSSStyleSheet();
    sheet.replaceSync(text);
    sheets.set(text, sheet);
  }
  if (!shadow.adoptedStyleSheets.includes(sheet)) shadow.adoptedStyleSheets.push(sheet);
}

/** Browsers ignore fonts that a shadow root declares, so this one goes to the document. */
function addFont() {
  document.fonts.add(new FontFace("real-radical math", `url("${fontUrl}")`, { display: "swap" }));
}
