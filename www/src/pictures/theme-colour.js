// The theme's colours for a canvas, which does not follow CSS by itself.

import { h } from "../dom.js";

/**
 * A function that reads a colour as `rgb(…)`. A hidden probe takes the colour, and the end of its transition
 * tells of each change, whatever caused it.
 * @param {HTMLElement} parent
 * @param {string} property
 * @param {() => void} onChange
 */
export function themeColour(parent, property, onChange) {
  const onScreen = h("span", { class: "plot-probe", ontransitionend: onChange });
  // Before printing, the screen's styles still hold. So this probe asks for the light theme itself.
  const onPaper = h("span", { class: "plot-probe", "data-theme": "light" });
  for (const probe of [onScreen, onPaper]) probe.style.color = `var(${property})`;
  parent.append(onScreen, onPaper);
  const pixel = h("canvas", { width: 1, height: 1 }).getContext("2d", { willReadFrequently: true });
  return (/** @type {boolean} */ printing) => {
    const { color } = getComputedStyle(printing ? onPaper : onScreen);
    if (!pixel || color.startsWith("rgb(")) return color;
    // three.js does not read the newer colour spaces.
    pixel.fillStyle = color;
    pixel.fillRect(0, 0, 1, 1);
    return `rgb(${pixel.getImageData(0, 0, 1, 1).data.slice(0, 3)})`;
  };
}
