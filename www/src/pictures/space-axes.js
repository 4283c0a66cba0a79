// The box behind a plot in space: its far walls, its numbered edges and the shadows on its floor.

/** @import { Box } from "./geometry/field.js" */
/** @import { Scene } from "./geometry/scene.js" */
import { ticks } from "./geometry/ticks.js";
import { advance, dot, minus, norm, unit } from "./geometry/vector.js";
import { label, labelWidth, mathText, path } from "./svg.js";

/** Beyond this place on an edge, a number would run into those of the next edge. */
const CORNER = 0.93;

/**
 * A parallel projection of local coordinates.
 * @typedef {object} Camera
 * @property {number[]} right
 * @property {number[]} up
 * @property {number[]} back The direction towards the viewer.
 * @property {number} scale Pixels to a unit.
 * @property {number[]} size The picture's width and height.
 */

/**
 * @param {number} azimuth The angle about the third axis, from the first.
 * @param {number} elevation
 * @param {number[]} size
 * @returns {Camera}
 */
export function cameraAt(azimuth, elevation, size) {
  const [ca, sa, ce, se] = [Math.cos(azimuth), Math.sin(azimuth), Math.cos(elevation), Math.sin(elevation)];
  const scale = Math.max(20, Math.min((size[0] - 84) / 2.83, (size[1] - 40) / 3.1));
  return { right: [-sa, ca, 0], up: [-se * ca, -se * sa, ce], back: [ce * ca, ce * sa, se], scale, size };
}

/**
 * @param {Camera} camera
 * @param {Box} box
 * @param {Scene} scene
 * @param {string[]} variables
 */
export function backdrop({ right, up, back, scale, size }, box, scene, variables) {
  const middle = size.map((pixels) => pixels / 2);
  const pixel = (/** @type {number[]} */ p) => advance(middle, scale, [dot(p, right), -dot(p, up)]);
  const lines = (/** @type {string} */ style, /** @type {number[][][]} */ list) =>
    path(
      style,
      list.map((line) => line.map(pixel)),
    );
  const far = back.map((x) => (x > 0 ? -1 : 1));
  const flip = (/** @type {number[]} */ point, /** @type {number} */ axis) =>
    point.with(axis % 3, -point[axis % 3]);
  const walls = [0, 1, 2].map((i) => [far, flip(far, i), flip(flip(far, i), i + 1), flip(far, i + 1), far]);
  const grid = [];
  const labels = [];
  for (const axis of [0, 1, 2]) {
    const [a, b] = [flip(far, axis + 1), flip(far, axis + 2)];
    // Of the two outer edges along an axis, the lower or the left one is numbered.
    const [first, second] = [a, b].map((corner) => pixel(corner.with(axis, 0)));
    const edge = (axis === 2 ? first[0] < second[0] : first[1] > second[1]) ? a : b;
    const [from, mid] = [-1, 0].map((u) => pixel(edge.with(axis, u)));
    const along = unit(minus(mid, from));
    const outwards = unit(advance(minus(mid, middle), -dot(minus(mid, middle), along), along));
    const length = 2 * norm(minus(mid, from));
    const spaced = (/** @type {number} */ share) =>
      ticks(box.centre[axis], box.half[axis], 2 * share * box.half[axis]);
    const { values, labels: texts } = spaced(0.15);
    const widest = Math.max(...texts.map(labelWidth));
    const room = Math.min((widest + 8) / Math.abs(along[0]), 16 / Math.abs(along[1]));
    const stride = Math.ceil((room * values.length) / length);
    const depth = Math.abs(outwards[0]) * widest + Math.abs(outwards[1]) * 12;
    const places = values.map((value) => (value - box.centre[axis]) / box.half[axis]);
    const firstNumbered = places.findIndex((u) => u > -CORNER);
    for (const [k, u] of places.entries()) {
      grid.push([a, far, b].map((corner) => corner.with(axis, u)));
      if (length < 40 || (k - firstNumbered) % stride || Math.abs(u) >= CORNER) continue;
      const [x, y] = advance(pixel(edge.with(axis, u)), 6 + depth / 2, outwards);
      const margin = labelWidth(texts[k]) / 2 + 2;
      labels.push(label("tick", [Math.max(margin, Math.min(size[0] - margin, x)), y], "middle", texts[k]));
    }
    const name =
      axis === 2 ? advance(pixel(edge.with(2, 1)), -14, [0.5, 1]) : advance(mid, 18 + depth, outwards);
    if (length >= 40) labels.push(label("name", name, "middle", mathText(variables[axis])));
  }
  const onFloor = (/** @type {number[]} */ point) => point.with(2, far[2]);
  const shadows = scene.surfaces.length ? [] : scene.segments.map((segment) => segment.map(onFloor));
  return [
    lines("wall", walls),
    lines("grid-major", grid),
    lines("shadow", [...shadows, ...scene.points.map((point) => [onFloor(point), onFloor(point)])]),
    lines(
      "plumb",
      scene.points.map((point) => [point, onFloor(point)]),
    ),
    ...labels,
  ];
}
