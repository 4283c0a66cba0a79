// What the solver did, round by round.

import { h, paged } from "../dom.js";
import { display, ideal, list } from "./math.js";

/** @import { Result, Round } from "../types.js" */

/** @param {Result} result */
export function roundsView({ rounds }) {
  /** @param {HTMLElement} more */
  const wrap = (more) => h("li", {}, more);
  return h("ol", { class: "rounds" }, paged(rounds, roundView, { page: 12, noun: "rounds", wrap }));
}

/** @param {Round} round */
function roundView({ action, component, found }) {
  return h(
    "li",
    {},
    h("p", {}, action),
    component.length > 0 && display(h("span", { class: "aside" }, "On the part "), ideal(component)),
    found.length > 0 && display(h("span", { class: "aside" }, "Found "), list(found)),
  );
}
