// The cones in the plane of the first two variables.

/** @import { Cone } from "./geometry/staircase.js" */
import { contains, monomialText, standardMonomials } from "./geometry/staircase.js";
import { circle, drawing, label, labelWidth, mathText, path, svg } from "./svg.js";

/** The pixels around the cells, for the axes' labels. */
const MARGIN = 24;

/**
 * @param {Cone[]} cones
 * @param {string[]} variables
 * @param {number[]} limits How many exponents of each variable to show.
 * @param {number[]} rest The exponent of the third variable, if there is one.
 * @param {number} width The pixels that are free for it.
 */
export function conesLayer(cones, variables, [columns, rows], rest, width) {
  const cell = Math.max(7, Math.min(56, Math.floor((width - 2 * MARGIN) / Math.max(columns, 0.8 * rows))));
  const size = [columns, rows].map((cells) => cells * cell + 2 * MARGIN);
  const pixel = (/** @type {number} */ i, /** @type {number} */ j) => [
    MARGIN + i * cell,
    size[1] - MARGIN - j * cell,
  ];
  const middle = (/** @type {number[]} */ [i, j]) => pixel(i + 0.5, j + 0.5);
  const name = (/** @type {number[]} */ [i, j]) => mathText(monomialText([i, j, ...rest], variables));
  const fits = (/** @type {number[]} */ point) => cell >= 24 && labelWidth(name(point)) < cell;

  /** The rectangle of `across` by `up` cells from a monomial. */
  const block = (/** @type {string} */ style, /** @type {number[]} */ [i, j], across = 1, up = 1) => {
    const [[x, y], gap] = [pixel(i, j + up), cell / 20];
    const [width, height] = [across, up].map((cells) => cells * cell - 2 * gap);
    return svg("rect", { class: style, x: x + gap, y: y + gap, width, height, rx: 2 * gap });
  };

  const here = cones
    .filter((cone) => contains(cone, [...cone.apex.slice(0, 2), ...rest]))
    .map((cone) => ({ apex: cone.apex.slice(0, 2), class: cone.class }));
  const standard = standardMonomials(here, [columns, rows]);
  const drawn = here.map(({ apex, class: kind }) => {
    const [[x, y], [right, top], tip] = [
      middle(apex),
      middle([columns - 0.8, rows - 0.8]),
      Math.min(5, cell / 4),
    ];
    const arrows = [
      [
        [x + 0.45 * cell, y],
        [right, y],
      ],
      [
        [right - tip, y - tip],
        [right, y],
        [right - tip, y + tip],
      ],
      [
        [x, y - 0.45 * cell],
        [x, top],
      ],
      [
        [x - tip, top + tip],
        [x, top],
        [x + tip, top + tip],
      ],
    ];
    return svg(
      "g",
      { class: `class-${kind}` },
      block("cone", apex, columns - apex[0], kind > 1 ? rows - apex[1] : 1),
      path("cone-arrow", arrows.slice(0, kind > 1 ? 4 : 2)),
      block("apex", apex),
      fits(apex) ? label("apex-name", [x, y], "middle", name(apex)) : circle("apex-dot", [x, y], cell / 6),
    );
  });
  const numbered = (/** @type {number} */ limit) =>
    [...Array(limit).keys()].filter((e) => cell >= 16 || e % 5 === 0);
  return drawing(
    size,
    `Cones from ${here.map((cone) => name(cone.apex)).join(", ") || "no monomial"}, over the staircase.`,
    standard.map((point) => [
      block("standard", point),
      fits(point) && label("monomial", middle(point), "middle", name(point)),
    ]),
    drawn,
    numbered(columns).map((e) => label("tick", [middle([e, 0])[0], size[1] - 13], "middle", String(e))),
    numbered(rows).map((e) => label("tick", [MARGIN - 5, middle([0, e])[1]], "end", String(e))),
    label("name", [size[0] - 2, size[1] - 13], "end", mathText(variables[0])),
    label("name", [6, 11], "start", mathText(variables[1])),
  );
}
