import assert from "node:assert/strict";
import { test } from "node:test";
import { optionsFrom } from "../../www/src/options.js";

test("attributes stand for options, and empty ones for the defaults", () => {
  const attributes = {
    method: "paper",
    orders: "4..7",
    vars: "z,x",
    "keep-coordinates": "",
    tolerance: "1e-8",
    "time-limit": "0.5",
  };
  const options = optionsFrom(attributes);
  assert.deepEqual(options, {
    method: "paper",
    orders: [4, 7],
    variables: ["z", "x"],
    keepCoordinates: true,
    tolerance: 1e-8,
    timeLimit: 0.5,
  });
  assert.deepEqual(optionsFrom({ orders: " 5 " }).orders, [5, 5]);
  assert.deepEqual(optionsFrom({ method: "", orders: " " }), optionsFrom({}));
});

test("a bad option is named", () => {
  for (const [name, value, message] of [
    ["method", "fast", "method"],
    ["orders", "4-7", "orders"],
    ["orders", "4..99999999999", "orders"],
    ["tolerance", "small", "tolerance"],
    ["time-limit", "0", "time limit"],
    ["time-limit", "soon", "time limit"],
  ]) {
    assert.throws(() => optionsFrom({ [name]: value }), { name: "RangeError", message: new RegExp(message) });
  }
});
