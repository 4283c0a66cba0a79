// The calculator page: one <real-radical> element, with the gallery, links and embedding around it.

import "../real-radical.js";
import { fill } from "../dom.js";
import { acceptDrops } from "../element/files.js";
import { LinkError } from "../link.js";
import { getAttributes, SOLVER_ATTRIBUTES, setAttributes } from "../options.js";
import { Address } from "./address.js";
import { byId, setUpTheme } from "./chrome.js";
import { openEmbedDialog, openShareDialog } from "./dialogs.js";
import { EXAMPLES } from "./examples.js";
import { showGallery } from "./gallery.js";

/** @import { State } from "../link.js" */

/** What the page's own links hold. The panels and the theme are the visitor's. */
const LINKED = [...SOLVER_ATTRIBUTES, "picture"];

const calculator = /** @type {HTMLElementTagNameMap["real-radical"]} */ (byId("calculator"));
const current = () => ({ text: calculator.value, attributes: getAttributes(calculator, LINKED) });
const address = new Address(current);
const markExample = showGallery((state) => {
  address.branch();
  load(state);
  address.save();
  scrollTo({ top: 0 });
});

/** @param {State} state */
function load({ text, attributes = {} }) {
  setAttributes(calculator, LINKED, attributes);
  calculator.value = text;
  fill(byId("problem"));
  markExample(text);
}

/** @param {() => State | undefined} read */
function follow(read) {
  try {
    const state = read();
    if (state) load(state);
  } catch (error) {
    if (!(error instanceof LinkError)) throw error;
    fill(byId("problem"), error.message);
  }
}

calculator.addEventListener("replace", () => address.branch());
calculator.addEventListener("change", () => {
  address.save();
  fill(byId("problem"));
  markExample(calculator.value);
});
addEventListener("popstate", () => follow(() => address.linked()));
acceptDrops(document.documentElement, (file) => calculator.open(file));
byId("share").addEventListener("click", () => openShareDialog(current()));
byId("embed").addEventListener("click", () => openEmbedDialog(current()));
// The fragment holds the system, so the links to the page's own sections must not replace it.
for (const link of document.querySelectorAll("nav a[href^='#']")) {
  link.addEventListener("click", (event) => {
    event.preventDefault();
    byId(link.getAttribute("href")?.slice(1) ?? "").focus();
  });
}

setUpTheme();
calculator.value = "";
follow(() => address.initial() ?? EXAMPLES[0]);
