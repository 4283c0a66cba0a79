// A moment matrix as a map of coloured cells, labelled by monomials.

/** @import { MomentMatrix } from "../types.js" */
import { assign, fill, h } from "../dom.js";
import { formatNumber } from "./geometry/ticks.js";
import { drawing, label, labelWidth, legend, mathText, note, svg } from "./svg.js";

/** The most rows that are shown. */
const MAX_ROWS = 220;
/** The sides of a cell in pixels: the least, the least with a number in it, and the most. */
const CELL = { least: 13, numbered: 44, most: 56 };
/** The shades span this many powers of ten, two to each. */
const DECADES = 5;
/** @type {Record<string, number[] | undefined>} */
const ARROWS = { ArrowLeft: [0, -1], ArrowRight: [0, 1], ArrowUp: [-1, 0], ArrowDown: [1, 0] };

/**
 * One path for each sign and shade.
 * @param {number[][]} matrix
 * @param {number} largest
 */
function shades(matrix, largest) {
  /** @type {Map<number, string>} */
  const cells = new Map();
  for (const [i, row] of matrix.entries()) {
    for (const [j, entry] of row.entries()) {
      const level = Math.ceil(2 * (DECADES + Math.log10(Math.abs(entry) / largest)));
      const shade = Math.sign(entry) * level;
      if (level > 0) cells.set(shade, `${cells.get(shade) ?? ""}M${j} ${i}h.94v.94h-.94z`);
    }
  }
  return [...cells].map(([shade, d]) =>
    svg("path", {
      class: shade > 0 ? "positive" : "negative",
      d,
      opacity: 0.06 + 0.94 * (shade / 2 / DECADES) ** 2,
    }),
  );
}

/**
 * @param {MomentMatrix} moments
 * @param {number} width The pixels that are free for it. It scrolls if it needs more.
 */
export function matrixMap(moments, width) {
  const names = moments.monomials.slice(0, MAX_ROWS).map(mathText);
  const matrix = moments.matrix.slice(0, MAX_ROWS).map((row) => row.slice(0, MAX_ROWS));
  const n = names.length;
  const largest = Math.max(...matrix.map((row) => Math.max(...row.map(Math.abs))));
  const margin = Math.max(...names.map(labelWidth)) + 10;
  const cell = Math.max(CELL.least, Math.min(CELL.most, Math.floor((Math.min(width, 760) - margin - 4) / n)));
  const middle = (/** @type {number} */ k) => margin + (k + 0.47) * cell;
  const side = margin + n * cell + 2;

  const brief = (/** @type {number} */ entry) =>
    Math.abs(entry) < 1e-12 * largest ? "0" : formatNumber(entry, Math.abs(entry) < 1e-2 ? 1 : 2);
  const numbers = (cell < CELL.numbered ? [] : matrix).map((row, i) =>
    row.map((entry, j) => label("entry", [middle(j), middle(i)], "middle", brief(entry))),
  );
  const cursor = svg("rect", { class: "cursor", width: cell, height: cell });
  const cells = {
    transform: `translate(${margin} ${margin}) scale(${cell})`,
    opacity: numbers.length ? 0.45 : 1,
  };
  const map = drawing(
    [side, side],
    `The moment matrix of order ${moments.order}, with rows and columns from ${names[0]} to ${names[n - 1]}.`,
    svg("g", cells, svg("rect", { class: "blank", width: n, height: n }), shades(matrix, largest)),
    names.map((name, k) => label("monomial", [margin - 5, middle(k)], "end", name)),
    svg(
      "g",
      { transform: "rotate(-90)" },
      names.map((name, k) => label("monomial", [5 - margin, middle(k)], "start", name)),
    ),
    numbers,
    cursor,
  );

  const reading = h("p", { role: "status" });
  let place = [0, 0];
  function select(/** @type {number[]} */ next) {
    place = next.map((k) => Math.max(0, Math.min(n - 1, Math.floor(k))));
    const [i, j] = place;
    assign(cursor, { x: middle(j) - cell / 2, y: middle(i) - cell / 2 });
    fill(reading, `Row ${names[i]}, column ${names[j]}: `, h("strong", {}, formatNumber(matrix[i][j], 6)));
  }
  const point = (/** @type {PointerEvent} */ event) => {
    const { left, top, width } = map.getBoundingClientRect();
    select(
      [event.clientY - top, event.clientX - left].map((pixels) => ((pixels * side) / width - margin) / cell),
    );
  };
  const onkeydown = (/** @type {KeyboardEvent} */ event) => {
    const arrow = ARROWS[event.key];
    if (!arrow || event.altKey || event.metaKey) return;
    event.preventDefault();
    event.stopPropagation();
    select(place.map((k, axis) => k + arrow[axis]));
    cursor.scrollIntoView({ block: "nearest", inline: "nearest" });
  };
  assign(map, { onpointermove: point, onpointerdown: point });
  select(place);

  const name = "Entries of the moment matrix; the arrow keys move between them";
  return [
    h("div", { class: "matrix-map", tabindex: 0, role: "group", "aria-label": name, onkeydown }, map),
    reading,
    legend([
      ["key-surface", "Positive"],
      ["key-surface key-second", "Negative"],
    ]),
    note(
      "An entry depends only on the product of its row and column monomials. Stronger colours are larger, over ",
      `${DECADES} powers of ten. Point at an entry, or use the arrow keys, to read it.`,
      n < moments.monomials.length && ` Only the first ${n} rows and columns are shown.`,
    ),
  ];
}
