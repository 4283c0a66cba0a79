// A moment matrix as a map of coloured cells, labelled by monomials.

/** @import { MomentMatrix } from "../types.js" */
import { assign, fill, h } from "../dom.js";
import { legend, note } from "./caption.js";
import { formatNumber } from "./geometry/numbers.js";
import { drawing, label, labelWidth, mathText, svg } from "./svg.js";

/** The most rows that are shown. */
const MAX_ROWS = 220;
/** The least and the largest side of a cell, in pixels. */
const CELL = { least: 11, most: 56 };
/** The number of shades of each colour. */
const SHADES = 10;
/** An entry counts as zero below this share of the most that its two diagonal entries allow. */
const NEGLIGIBLE = 1e-12;
/** @type {Record<string, number[] | undefined>} */
const ARROWS = { ArrowLeft: [0, -1], ArrowRight: [0, 1], ArrowUp: [-1, 0], ArrowDown: [1, 0] };

/**
 * One path for each sign and shade. The shades span the sizes on the diagonal, and at least three powers of ten.
 * @param {number[][]} matrix
 */
function shades(matrix) {
  const logs = matrix.flatMap((row, i) => (row[i] > 0 ? Math.log10(row[i]) : []));
  const top = Math.max(...logs);
  const range = Math.max(3, top - Math.min(...logs) + 1);
  /** @type {Map<number, string>} */
  const cells = new Map();
  for (const [i, row] of matrix.entries()) {
    for (const [j, entry] of row.entries()) {
      const level = Math.max(1, Math.ceil(SHADES * (1 - (top - Math.log10(Math.abs(entry))) / range)));
      const shade = Math.sign(entry) * level;
      if (shade) cells.set(shade, `${cells.get(shade) ?? ""}M${j} ${i}h.94v.94h-.94z`);
    }
  }
  return [...cells].map(([shade, d]) =>
    svg("path", {
      class: shade > 0 ? "positive" : "negative",
      d,
      opacity: 0.12 + 0.88 * (shade / SHADES) ** 2,
    }),
  );
}

/**
 * @param {MomentMatrix} moments
 * @param {number} width The pixels that are free for it. It scrolls if it needs more.
 */
export function matrixMap(moments, width) {
  const names = moments.monomials.slice(0, MAX_ROWS).map(mathText);
  const n = names.length;
  const sizes = moments.matrix.map((row, i) => Math.sqrt(Math.abs(row[i])));
  const matrix = moments.matrix
    .slice(0, n)
    .map((row, i) =>
      row.slice(0, n).map((entry, j) => (Math.abs(entry) > NEGLIGIBLE * sizes[i] * sizes[j] ? entry : 0)),
    );
  const margin = Math.max(...names.map(labelWidth)) + 10;
  const cell = Math.max(CELL.least, Math.min(CELL.most, Math.floor((Math.min(width, 760) - margin - 4) / n)));
  const middle = (/** @type {number} */ k) => margin + (k + 0.47) * cell;
  const side = margin + n * cell + 2;

  const texts = cell < 30 ? [] : matrix.map((row) => row.map((entry) => formatNumber(entry, 2)));
  const numbers = (texts.flat().every((text) => labelWidth(text) < cell + 6) ? texts : []).map((row, i) =>
    row.map((text, j) => label("entry", [middle(j), middle(i)], "middle", text)),
  );
  const cursor = svg("rect", { class: "cursor", width: cell, height: cell });
  const cells = {
    transform: `translate(${margin} ${margin}) scale(${cell})`,
    opacity: numbers.length ? 0.45 : 1,
  };
  const map = drawing(
    [side, side],
    `The moment matrix of order ${moments.order}, with rows and columns from ${names[0]} to ${names[n - 1]}.`,
    svg("g", cells, svg("rect", { class: "blank", width: n, height: n }), shades(matrix)),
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
  map.style.setProperty("--monomial-size", `${Math.min(14, cell)}px`);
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
      "An entry depends only on the product of its row and column monomials. Stronger colours are larger, on a ",
      "logarithmic scale. Point at an entry, or use the arrow keys, to read it.",
      n < moments.monomials.length && ` Only the first ${n} rows and columns are shown.`,
    ),
  ];
}
