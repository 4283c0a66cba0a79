import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { LinkError, readLink, writeLink } from "../../www/src/link.js";
import { ATTRIBUTES, optionsFrom } from "../../www/src/options.js";

const PIECES = [
  ..."&=#%+ \n\"'<>()*x²≤𝑥",
  ..."%2 %E2 v=1 &v=2 system= __proto__= method= orders=4..".split(" "),
];

/** A seeded source of numbers below a bound, and of awkward texts. */
function randomSource(state = 1) {
  const below = (/** @type {number} */ bound) => {
    state = (state * 48271) % 2147483647;
    return state % bound;
  };
  const text = () => Array.from({ length: below(8) }, () => PIECES[below(PIECES.length)]).join("");
  const linked = () => ({
    text: text(),
    attributes: Object.fromEntries(ATTRIBUTES.filter(() => below(4) === 0).map((name) => [name, text()])),
  });
  return { below, text, linked };
}

test("links of format 1 keep their meaning", () => {
  const links = JSON.parse(readFileSync(new URL("../fixtures/links-1.json", import.meta.url), "utf8"));
  for (const { fragment, text, attributes } of links)
    assert.deepEqual(readLink(fragment), { text, attributes });
});

test("any state survives a link and the browser's handling of it", () => {
  const random = randomSource();
  for (let i = 0; i < 3000; i++) {
    const state = random.linked();
    const fragment = writeLink(state);
    assert.match(fragment, /^[\w%&=.~-]*$/);
    assert.deepEqual(readLink(new URL(`http://host/#${fragment}`).hash), state);
  }
});

test("a link that was cut short is never read as another system", () => {
  const fragment = writeLink({ text: "x^2 + y^2 = 12", attributes: { method: "paper" } });
  for (let end = "system=".length; end < fragment.length; end++) {
    assert.throws(() => readLink(fragment.slice(0, end)), /cut short/);
  }
});

test("a mangled link gives a state of strings, or says that it is damaged", () => {
  const random = randomSource(7);
  const outcomes = { read: 0, refused: 0 };
  for (let i = 0; i < 20000; i++) {
    const whole = writeLink(random.linked());
    const cut = random.below(whole.length);
    const fragment = whole.slice(0, cut) + random.text() + whole.slice(cut + random.below(4));
    try {
      const state = readLink(fragment);
      if (!state) continue;
      assert.deepEqual(readLink(writeLink(state)), state, fragment);
      outcomes.read++;
      optionsFrom(state.attributes);
    } catch (error) {
      const badOption = error instanceof RangeError && /^the .* must be /.test(error.message);
      assert.ok(error instanceof LinkError || badOption, `${fragment}: ${error}`);
      outcomes.refused++;
    }
  }
  assert.ok(outcomes.read > 1000 && outcomes.refused > 1000, JSON.stringify(outcomes));
});

test("anchors, newer links, repeated fields and half a character are told apart", () => {
  assert.equal(readLink("#help"), undefined);
  assert.throws(() => readLink("#system=x&v=2"), /newer version/);
  assert.throws(() => readLink("#system=x&system=y&v=1"), /damaged/);
  assert.deepEqual(readLink("#system=x+1&onclick=go&v=1"), { text: "x+1", attributes: {} });
  assert.equal(readLink(writeLink({ text: "x\ud835", attributes: {} }))?.text, "x\uFFFD");
});
