// The staircase in three variables as a stack of cubes. It is seen from the side on which the cones lie, so it
// hides none of them.

/** @import { Cone } from "./geometry/staircase.js" */
import { monomialText, standardMonomials } from "./geometry/staircase.js";
import { advance, minus, unit } from "./geometry/vector.js";
import { circle, drawing, label, mathText, path, svg } from "./svg.js";

/** The picture of a step along each axis, right and down. */
const STEPS = [
  [-0.72, 0.5],
  [0.96, 0.28],
  [0, -0.95],
];
const MARGIN = 34;
/** The most cones whose leading terms are written beside them. */
const LABELLED = 10;

/**
 * @param {Cone[]} cones
 * @param {string[]} variables
 * @param {number[]} limits How many exponents of each variable to show.
 * @param {number} width The pixels that are free for it.
 */
export function conesInSpace(cones, variables, limits, width) {
  const [a, b, c] = STEPS.map((step, axis) => step.map((x) => Math.abs(x) * limits[axis]));
  const span = [a[0] + b[0], a[1] + b[1] + c[1]];
  const scale = Math.min(52, (width - 2 * MARGIN) / span[0], 360 / span[1]);
  const origin = [MARGIN + scale * a[0], MARGIN + scale * c[1]];
  const pixel = (/** @type {number[]} */ point) =>
    point.reduce((at, x, i) => advance(at, scale * x, STEPS[i]), origin);

  /** The rectangle from a corner to given coordinates along two axes. */
  const rectangle = (
    /** @type {number[]} */ corner,
    /** @type {number[]} */ [i, j],
    /** @type {number[]} */ to,
  ) =>
    [corner, corner.with(i, to[i]), corner.with(i, to[i]).with(j, to[j]), corner.with(j, to[j]), corner].map(
      pixel,
    );
  const arrow = (/** @type {number[]} */ from, /** @type {number} */ axis, /** @type {number} */ end) => {
    const [start, tip] = [pixel(from), pixel(from.with(axis, end))];
    const [dx, dy] = unit(minus(tip, start));
    return [
      [start, tip],
      [advance(tip, -4, [2 * dx + dy, 2 * dy - dx]), tip, advance(tip, -4, [2 * dx - dy, 2 * dy + dx])],
    ];
  };

  const standard = standardMonomials(cones, limits);
  const filled = new Set(standard.map(String));
  const faces = standard.flatMap((cube) =>
    [0, 1, 2].map((axis) => {
      const corner = cube.with(axis, cube[axis] + 1);
      const outline = rectangle(
        corner,
        [(axis + 1) % 3, (axis + 2) % 3],
        cube.map((e) => e + 1),
      );
      return !filled.has(String(corner)) && path(`face face-${axis}`, [outline]);
    }),
  );
  const centre = (/** @type {Cone} */ cone) => cone.apex.map((e) => e + 0.5);
  const drawn = cones
    .toSorted((p, q) => p.apex[2] - q.apex[2] || p.class - q.class)
    .map((cone) => {
      const planes = [
        [0, 1],
        [0, 2],
        [1, 2],
      ].filter(([, j]) => j < cone.class);
      return svg(
        "g",
        { class: `class-${cone.class}` },
        planes.map((axes) => path("cone", [rectangle(centre(cone), axes, limits)])),
        path(
          "cone-arrow",
          limits.slice(0, cone.class).flatMap((end, axis) => arrow(centre(cone), axis, end)),
        ),
        circle("apex-dot", pixel(centre(cone)), 5),
      );
    });
  const names = cones.map((cone) => mathText(monomialText(cone.apex, variables)));
  const ends = limits.map((limit, axis) => [0, 0, 0].with(axis, limit + 14 / scale));
  return drawing(
    span.map((length) => Math.floor(scale * length + 2 * MARGIN)),
    `The staircase as a stack of cubes, with cones from ${names.join(", ") || "no monomial"}.`,
    path(
      "axis",
      ends.map((end) => [origin, pixel(end)]),
    ),
    faces,
    drawn,
    cones.length <= LABELLED &&
      cones.map((cone, k) =>
        label("apex-name haloed", advance(pixel(centre(cone)), 9, [1, -1]), "start", names[k]),
      ),
    ends.map((end, axis) =>
      label("name", advance(pixel(end), 11, unit(STEPS[axis])), "middle", mathText(variables[axis])),
    ),
  );
}
