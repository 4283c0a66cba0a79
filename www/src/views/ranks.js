// The rank table, with both sides of Cartan's test.

import { fragment, h } from "../dom.js";
import { tex } from "./math.js";
import { prose, term } from "./prose.js";
import { column, table } from "./table.js";

/** @import { Order, Result } from "../types.js" */

/** @param {Result} result */
export function ranksView({ orders, method, tolerance }) {
  const source = method === "paper" ? "the equations as typed" : prose`the ideal $J$`;
  return fragment(
    h(
      "p",
      { class: "aside" },
      prose`Generic [moment matrices|moment matrix] for ${source}${tolerance && `, cut at ${tolerance}`}. The test compares
        $Σ j α_j$ with $Δ$, the corank of $M_{t-1}$ less that of $M_{t-2}$.`,
    ),
    h("div", { class: "ranks" }, table("Rank table", head(orders[0].alpha.length), orders, row)),
  );
}

/** @param {number} classes */
function head(classes) {
  /** @type {(content: import("../dom.js").Content, colspan: number) => HTMLElement} */
  const group = (content, colspan) => column(content, { scope: "colgroup", colspan, class: "first" });
  /** @param {string[]} formulas */
  const columns = (formulas) => formulas.map((text, i) => column(tex(text), { class: i === 0 && "first" }));
  const matrices = ["M_t", "M_{t-1}", "M_{t-2}"];
  return [
    h(
      "tr",
      {},
      column(term("order")),
      group(term("rank"), 3),
      group(term("corank"), 3),
      classes > 0 && group(term("alpha", "by class"), classes),
      group(term("Cartan’s test"), 3),
    ),
    h(
      "tr",
      {},
      column(tex("t")),
      columns(matrices),
      columns(matrices),
      columns(Array.from({ length: classes }, (_, j) => `α_{${j + 1}}`)),
      columns(["Σ j α_j", "Δ"]),
      column(h("span", { class: "unseen" }, "outcome")),
    ),
  ];
}

/** @param {Order} order */
function row({ t, rank, corank, alpha, passes, stops }) {
  /** @param {number[]} values */
  const cells = (values) => values.map((value, i) => h("td", { class: i === 0 && "first" }, value));
  const sides = [alpha.reduce((sum, a, j) => sum + (j + 1) * a, 0), corank[1] - corank[2]];
  return h(
    "tr",
    { class: stops && "stops" },
    h("th", { scope: "row" }, t),
    [rank, corank, alpha, sides].map(cells),
    h("td", { class: "outcome" }, stops ? "holds: stop" : passes ? "holds" : "fails"),
  );
}
