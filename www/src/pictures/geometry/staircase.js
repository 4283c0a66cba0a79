// The leading terms of a Pommaret basis, as points of the lattice of exponents.

/** @import { Pommaret } from "../../types.js" */
import { parsePolynomial } from "./polynomial.js";

/**
 * A leading term with its multiples by the first `class` variables.
 * @typedef {{ apex: number[], class: number }} Cone
 */

/** @param {Pommaret} pommaret @returns {Cone[]} */
export const conesOf = ({ basis, variables }) =>
  basis.map((element) => ({
    apex: parsePolynomial(element.polynomial.split(" ", 1)[0], variables)[0].exponents,
    class: element.class,
  }));

/**
 * Whether a monomial lies in a cone.
 * @param {Cone} cone
 * @param {number[]} exponents
 */
export const contains = (cone, exponents) =>
  cone.apex.every((e, i) => (i < cone.class ? exponents[i] >= e : exponents[i] === e));

/**
 * The monomials in no cone, with exponents below some limits, in lexicographic order.
 * @param {Cone[]} cones
 * @param {number[]} limits
 */
export function standardMonomials(cones, limits) {
  const lattice = limits.reduce(
    (points, limit) => points.flatMap((point) => Array.from({ length: limit }, (_, e) => [...point, e])),
    /** @type {number[][]} */ ([[]]),
  );
  return lattice.filter((exponents) => !cones.some((cone) => contains(cone, exponents)));
}

/**
 * A monomial as `x^2*y`.
 * @param {number[]} exponents
 * @param {string[]} variables
 */
export const monomialText = (exponents, variables) =>
  variables
    .flatMap((name, i) => (exponents[i] > 1 ? `${name}^${exponents[i]}` : exponents[i] ? name : []))
    .join("*") || "1";
