// The Pommaret cones over the staircase of leading terms.

import { fill, h } from "../dom.js";
import { count } from "../wording.js";
import { legend, note } from "./caption.js";
import { conesLayer } from "./cones-layer.js";
import { conesInSpace } from "./cones-space.js";
import { conesOf, monomialText } from "./geometry/staircase.js";
import { mathText } from "./svg.js";

/** The most exponents along an axis, in two and in three variables. */
const MAX_EXTENT = [40, 14];
/** The most leading terms of a class that the legend lists. */
const LISTED = 8;

/**
 * @param {HTMLElement} figure
 * @param {import("./mount.js").Drawing} drawing
 */
export function drawCones(figure, { result }) {
  if (!result.pommaret) return;
  const { variables, coordinates } = result.pommaret;
  const all = conesOf(result.pommaret);
  const names = variables.map(mathText);
  const highest = variables.map((_, i) => all.reduce((most, cone) => Math.max(most, cone.apex[i]), 0));
  const most = MAX_EXTENT[variables.length - 2];
  const limits = highest.map((e) => Math.min(most, Math.max(variables.length === 2 ? 5 : 4, e + 3)));
  const shown = all.filter((cone) => cone.apex.every((e, i) => e < limits[i]));
  const width = figure.clientWidth;

  const layer = (/** @type {number} */ e) => {
    const title = `Exponent of ${names[2]}: ${e}${e === highest[2] ? " or more" : ""}`;
    return h("div", {}, note(title), conesLayer(shown, variables, limits, [e], Math.min(width / 2 - 8, 220)));
  };
  const layers =
    variables.length === 3 ? Array.from({ length: Math.min(most, highest[2] + 1) }, (_, e) => layer(e)) : [];

  /** @type {(name: string, index: number) => [string, string] | false} */
  const classKey = (_, index) => {
    const terms = all
      .filter((cone) => cone.class === index + 1)
      .map((cone) => mathText(monomialText(cone.apex, variables)));
    const listed = terms.slice(0, LISTED).join(", ") + (terms.length > LISTED ? ", …" : "");
    const meaning = `Class ${index + 1}: ${listed}, times powers of ${names.slice(0, index + 1).join(", ")}`;
    return terms.length > 0 && [`key-cone class-${index + 1}`, meaning];
  };
  const changes = variables.flatMap((name, i) =>
    coordinates[i] === name
      ? []
      : `${name} = ${coordinates[i]}`.replace(/[^ ]+/g, mathText).replaceAll("-", "−"),
  );
  fill(
    figure,
    h(
      "div",
      { class: "cones-main" },
      layers.length
        ? conesInSpace(shown, variables, limits, width)
        : conesLayer(shown, variables, limits, [], Math.min(width, 520)),
    ),
    layers.length > 0 && h("div", { class: "cones-layers" }, layers),
    h(
      "figcaption",
      {},
      legend([...variables.map(classKey), ["key-standard", "The staircase: monomials in no cone"]]),
      note(
        "Each cell is a monomial, placed by its exponents. The cone of a basis element is its leading term times",
        " any powers of its multiplicative variables: the first k, for class k. The cones never overlap, and",
        " together they hold the leading term of every polynomial in the ideal.",
        ` This basis has ${count(all.length, "cone")}.`,
        changes.length > 0 && ` It is in new coordinates: ${changes.join(", ")}.`,
        shown.length < all.length && ` Only exponents below ${most} are shown.`,
      ),
    ),
  );
}
