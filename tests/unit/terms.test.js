import assert from "node:assert/strict";
import { test } from "node:test";
import { parseTerms } from "../../www/src/views/math.js";

test("a polynomial is split into its terms", () => {
  assert.deepEqual(parseTerms("-x1^2*e + 3/2*e - 1.5e-25*x1+7"), [
    { negative: true, coefficient: "", powers: [["x1", "2"], ["e"]] },
    { negative: false, coefficient: "3/2", powers: [["e"]] },
    { negative: true, coefficient: "1.5e-25", powers: [["x1"]] },
    { negative: false, coefficient: "7", powers: [] },
  ]);
});

test("text of any other form is not typeset, so that it cannot be shown as another polynomial", () => {
  for (const text of ["", "x +", "(x + 1)^2", "x^2^3", "2x", "x/2", "x y", "x^-1", "x*2"]) {
    assert.equal(parseTerms(text), undefined, text);
  }
});
