// The pictures of a result.

import { cones } from "./cones.js";
import styles from "./pictures.css";
import { plot } from "./plot.js";
import { spectrum } from "./spectrum.js";

/** @type {import("../types.js").Picture[]} */
export const pictures = [plot, spectrum, cones];

/** @type {string} */
export const pictureStyles = styles;
