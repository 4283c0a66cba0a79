import assert from "node:assert/strict";
import { test } from "node:test";
import { setTimeout as tick } from "node:timers/promises";
import { Run } from "../../www/src/element/run.js";
import { run as draw } from "../../www/src/pictures/schedule.js";

/** Starts a picture of one slice, which notes in `events` when it is drawn. */
function picture(events) {
  function* work() {
    yield events.push("picture");
  }
  return draw(work(), new AbortController().signal);
}

test("a picture waits for an answer that is a moment away", async () => {
  const events = [];
  const run = new Run(({ phase }) => phase === "empty" && events.push("answer"));
  const drawn = picture(events);
  await tick();
  run.end({ phase: "empty" });
  await drawn;
  assert.deepEqual(events, ["answer", "picture"]);
});

test("a picture does not wait out a slow run", async () => {
  const events = [];
  const run = new Run(({ phase }) => phase === "slow" && events.push("slow"));
  await picture(events);
  run.cancel();
  assert.deepEqual(events, ["slow", "picture"]);
});

test("a picture does not wait for a run that was cancelled", async () => {
  const events = [];
  const run = new Run(({ phase }) => phase === "slow" && events.push("slow"));
  const drawn = picture(events);
  run.cancel();
  await drawn;
  assert.deepEqual(events, ["picture"]);
});
