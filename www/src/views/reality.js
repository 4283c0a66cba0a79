// The last part of the proof: smooth real points show that nothing outside J vanishes on V.

import { fragment, h, paged } from "../dom.js";
import { count } from "../wording.js";
import { display, ideal, list, polynomial, tex } from "./math.js";
import { prose } from "./prose.js";

/** @import { Component, Result } from "../types.js" */

/** @param {Result} result */
export function realityView({ certificate, inequalities }) {
  const { components } = certificate.reality;
  if (components.length === 0) return h("p", {}, prose`$J$ contains $1$, and so every polynomial.`);
  const several = components.length > 1;
  /** @type {(component: Component, index: number) => HTMLElement} */
  const view = (component, index) =>
    h(
      "div",
      { class: "step" },
      several && display(tex(`J_{${index + 1}} =`), ideal(component.generators)),
      componentView(component, inequalities.length > 0),
    );
  return fragment(
    h(
      "p",
      {},
      prose`A polynomial that vanishes on the real points near a [smooth] one vanishes on the whole
        [irreducible piece] through it. So it is enough to find such a point of $V$ on every piece, and to see
        that no piece is counted twice.`,
      several && prose` $J$ is the intersection of ${components.length} ideals, which we take in turn.`,
    ),
    paged(components, view, { page: 4, noun: "ideals" }),
  );
}

/**
 * @param {Component} component
 * @param {boolean} constrained whether the system has inequalities
 */
function componentView({ free, form, fibres, argument }, constrained) {
  const u = polynomial(form, { before: "u =" });
  const setting =
    free.length > 0
      ? prose`Fixing ${list(free, { noun: "variables" })} leaves finitely many points, a [fibre].`
      : prose`There are finitely many complex points; together they are one [fibre].`;
  const signs = free.length > 0 ? "is positive at them, or vanishes on their whole piece" : "holds at them";
  const inside = constrained && ` Each inequality ${signs}.`;
  return fragment(
    h(
      "p",
      {},
      prose`${setting} The value of ${u} tells them apart. Each interval holds its value at one real point:`,
    ),
    paged(fibres, (fibre) => fibreView(fibre, free), { page: 4, noun: "fibres" }),
    h(
      "p",
      {},
      prose`These values are simple roots of the characteristic polynomial of $u$, which has no repeated
        factor. So the points are smooth, and no piece is counted twice.${inside} ${argumentView(argument)}`,
    ),
  );
}

/**
 * @param {Component["fibres"][number]} fibre
 * @param {string[]} free
 */
function fibreView({ at, roots }, free) {
  const values = free.map((name, i) => [
    polynomial(name),
    polynomial(at[i], { before: "=", after: i < free.length - 1 ? "," : ":" }),
    " ",
  ]);
  /** @param {[string, string]} root */
  const interval = ([low, high]) =>
    h(
      "span",
      { class: "definition" },
      low === high ? polynomial(low, { before: "u =" }) : list([low, high], { open: "u ∈ [", close: "]" }),
    );
  return display(values, paged(roots, interval, { page: 6, noun: "intervals" }));
}

/** @param {Component["argument"]} argument */
function argumentView(argument) {
  switch (argument.kind) {
    case "full-fibre":
      return prose`They fill a whole fibre, and every piece meets every fibre. So no piece was missed.`;
    case "irreducible":
      return prose`There is only one piece: a second would split the characteristic polynomial, and its factors
        modulo the prime ${argument.prime}, on ${count(argument.at.length, "fibre")}, rule that out.`;
    case "interpolation":
      return prose`If a piece had been missed, a polynomial of lower degree than the characteristic one would
        vanish at all these points. A rank check in interval arithmetic shows that none does.`;
  }
}
