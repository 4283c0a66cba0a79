// The spectrum of a generic moment matrix, with a tolerance to move, and the matrix itself.

/** @import { MomentMatrix, Result } from "../types.js" */
import { assign, fill, h } from "../dom.js";
import { count } from "../wording.js";
import { explain, legend, note } from "./caption.js";
import { formatNumber } from "./geometry/numbers.js";
import { matrixMap } from "./matrix-map.js";
import { latestOnly, oncePerFrame, watchSize } from "./schedule.js";
import { decades, spectrumChart } from "./spectrum-chart.js";

/** The tolerance that is shown first, unless the result was asked for with one. */
const FIRST_CUT = 1e-8;

/** @param {number | string} order */
const symbol = (order) => [h("i", {}, "M"), h("sub", {}, order)];

/**
 * What a fixed cut makes of the single solve, and which cuts would be right.
 * @param {MomentMatrix} moments
 * @param {number} tolerance
 */
function verdict({ rank, single_solve_spectrum: values }, tolerance) {
  const counted = values.filter((value) => value > tolerance).length;
  const [above, below] = [values[rank - 1] ?? Infinity, values[rank] ?? 0];
  const limits = [
    below > 0 && `above ${formatNumber(below, 2)}`,
    above < Infinity && `below ${formatNumber(above, 2)}`,
  ].filter(Boolean);
  const range =
    above > Math.max(0, below)
      ? `The cut must lie ${limits.join(" and ") || "above 0"}.`
      : "No cut gets it right.";
  const outcome =
    counted === rank
      ? h("strong", {}, `This cut gives rank ${counted}, which is right.`)
      : h("strong", { class: "picture-wrong" }, `This cut gives rank ${counted}, but the rank is ${rank}.`);
  return [outcome, ` ${range}`];
}

/**
 * Why the rank shown is not that of the table, where it is not.
 * @param {Result} result
 * @param {MomentMatrix} moments
 */
function comparison({ orders, method, tolerance }, { order, rank }) {
  const listed = orders.find((row) => row.t === order)?.rank[0];
  if (listed === undefined || listed === rank) return false;
  const said = `The table has rank ${listed} at this order`;
  if (tolerance) return note(`${said}: it was read from a single solve, with a fixed cut.`);
  if (method === "auto")
    return note(`${said}: it is for the final ideal, and this matrix is for the system as typed.`);
  return note(`${said}.`);
}

/**
 * Whether the eigenvalues span more than double precision can show.
 * @param {MomentMatrix} moments
 */
const isBlurred = ({ rank, spectrum }) => spectrum[rank - 1] < 1e-14 * spectrum[0];

/**
 * @param {HTMLElement} figure
 * @param {import("./mount.js").Drawing} drawing
 */
export async function drawSpectrum(figure, { result, signal, momentMatrix }) {
  const first = result.orders.find((row) => row.stops) ?? result.orders[result.orders.length - 1];
  const options = result.orders.map(({ t }) => h("option", { selected: t === first.t }, t));
  const order = h("select", { onchange: () => load() }, options);
  const slider = h("input", { type: "range", step: 0.5, oninput: () => repaint() });
  const [cut, said] = [h("span", { class: "spectrum-cut" }), h("p", { role: "status" })];
  const [chart, body] = [h("div", { class: "spectrum-chart" }), h("div")];
  /** @type {MomentMatrix | undefined} */
  let shown;
  let onSettled = () => {};

  const repaint = oncePerFrame(() => {
    if (!shown || !chart.clientWidth) return;
    const tolerance = 10 ** slider.valueAsNumber;
    fill(chart, spectrumChart(shown, tolerance, [chart.clientWidth, chart.clientHeight]));
    fill(cut, formatNumber(tolerance, 2));
    assign(slider, { "aria-valuetext": tolerance.toExponential(1) });
    fill(said, verdict(shown, tolerance));
  }, signal);

  function present(/** @type {MomentMatrix} */ moments) {
    const exponent = shown ? slider.valueAsNumber : Math.log10(result.tolerance ?? FIRST_CUT);
    const [low, high] = decades(moments);
    assign(slider, { min: low + 1, max: high }).value = String(exponent);
    shown = moments;
    const size = moments.monomials.length;
    fill(
      body,
      h("p", {}, symbol(moments.order), ` has ${count(size, "row")} and rank ${moments.rank}.`),
      comparison(result, moments),
      chart,
      legend([
        ["key-dot", "Eigenvalues with facial reduction, which finds the kernel first"],
        ["key-ring", "From a single solve, as in the paper"],
        ["key-dot key-wrong", "On the wrong side of the tolerance"],
      ]),
      h("label", { class: "picture-control" }, "Tolerance", slider, cut),
      said,
      note(
        "The paper takes the rank to be the number of rings above a tolerance chosen in advance. The dots after",
        " the gap are rounding errors.",
        isBlurred(moments) &&
          " Here some true eigenvalues are about as small; the rank was not read from them.",
      ),
      matrixMap(moments, figure.clientWidth),
    );
    repaint();
  }

  const startJob = latestOnly(signal, (error) => {
    fill(body, note("There is no matrix to show for this order. ", explain(error)));
    onSettled();
  });
  function load() {
    if (!shown) fill(body, note("Solving the relaxation…"));
    figure.ariaBusy = "true";
    startJob(async (signal) => {
      const moments = await momentMatrix(Number(order.value));
      signal.throwIfAborted();
      present(moments);
      onSettled();
    });
  }

  fill(
    figure,
    note(
      "The moment matrix ",
      symbol("t"),
      " has a row and a column for each monomial of degree at most t. Polynomials in its kernel vanish on the",
      " real solutions. A generic one has the largest rank that the system allows.",
    ),
    h("label", { class: "picture-control" }, "Order t", order),
    body,
  );
  watchSize(chart, signal, repaint);
  await new Promise((resolve) => {
    onSettled = () => {
      figure.ariaBusy = "false";
      resolve(undefined);
    };
    load();
  });
}
