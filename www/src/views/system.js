// The system as it was understood.

import { fragment, h, paged } from "../dom.js";
import { quoting } from "../wording.js";
import { ascending, display, polynomial } from "./math.js";

/** @param {import("../types.js").Reading} reading */
export function systemView({ variables, equations, inequalities }) {
  const items = [
    ...equations.map((text) => ({ text, after: "= 0" })),
    ...inequalities.map((text) => ({ text, after: "≥ 0" })),
  ];
  return fragment(
    h("p", { class: "aside" }, "Read as", variables.length > 1 && [", with ", ascending(variables)], ":"),
    paged(items, ({ text, after }) => display(polynomial(text, { after })), { page: 8, noun: "lines" }),
  );
}

/** @param {string[]} notes */
export function notesView(notes) {
  return paged(notes, (note) => h("p", { class: "note" }, quoting(note)), { page: 8, noun: "notes" });
}
