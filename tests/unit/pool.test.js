import assert from "node:assert/strict";
import { test } from "node:test";
import { setImmediate as settle } from "node:timers/promises";
import { Pool, Priority } from "../../www/src/engine/pool.js";

/** @import { Call, Thread } from "../../www/src/engine/protocol.js" */

/**
 * A pool whose workers answer when the test says so, on a clock that the test moves.
 * @param {import("node:test").TestContext} t
 */
function scriptedPool(t) {
  t.mock.timers.enable({ apis: ["setTimeout"] });
  /** @type {(Thread & { call?: Call, ended: boolean, answer(memory?: number): void })[]} */
  const threads = [];
  const compile = t.mock.fn(async () => /** @type {WebAssembly.Module} */ ({}));
  function spawn() {
    /** @type {(typeof threads)[number]} */
    const thread = {
      ended: false,
      onreply() {},
      answer: (memory = 0) => thread.onreply({ type: "value", value: thread.call?.args[0], memory }),
      post(request) {
        if ("module" in request) queueMicrotask(thread.answer);
        else thread.call = request;
      },
      terminate() {
        thread.ended = true;
      },
    };
    threads.push(thread);
    return thread;
  }
  const pool = new Pool({ compile, spawners: [spawn] });
  /**
   * Starts a job that gives back its name, or the message of its error.
   * @param {string} name
   * @param {import("../../www/src/engine/pool.js").Terms} [terms]
   */
  const start = (name, terms) => pool.run("statusSentence", [name], terms).catch((error) => error.message);
  return { threads, compile, start };
}

test("pictures leave room for solving, and solving for brief jobs", async (t) => {
  const { threads, compile, start } = scriptedPool(t);
  for (const [name, priority] of Object.entries(Priority)) {
    for (let i = 0; i < 5; i++) start(name, { priority });
  }
  await settle();
  const running = () => threads.map(({ call }) => call?.args[0]);
  assert.deepEqual(running(), ["drawing", "drawing", "solving", "brief"]);
  threads[0].answer();
  await settle();
  assert.deepEqual(running(), ["brief", "drawing", "solving", "brief"]);
  assert.equal(compile.mock.callCount(), 1);
});

test("an abandoned job costs its worker only if it goes on", async (t) => {
  const { threads, start } = scriptedPool(t);
  for (const endsSoon of [true, false]) {
    const controller = new AbortController();
    const job = start("job", { signal: controller.signal });
    await settle();
    controller.abort();
    assert.equal(await job, "the computation was stopped");
    if (endsSoon) threads[0].answer();
    t.mock.timers.tick(100);
    await settle();
    assert.deepEqual([threads.length, threads[0].ended], [1, !endsSoon]);
  }
});

test("a worker that misses the time limit is ended within 200 ms", async (t) => {
  const { threads, start } = scriptedPool(t);
  const job = start("job", { timeLimit: 2 });
  await settle();
  t.mock.timers.tick(2200);
  assert.equal(await job, "the time limit was reached");
  await settle();
  assert.ok(threads[0].ended);
});

test("a worker that crashed, grew large or died while idle is replaced", async (t) => {
  const { threads, start } = scriptedPool(t);
  /** @param {(thread: (typeof threads)[number]) => void} reply */
  const next = async (reply) => {
    const job = start("done");
    await settle();
    reply(threads[threads.length - 1]);
    await settle();
    return job;
  };
  assert.match(await next((thread) => thread.onreply({ type: "crash", message: "trap" })), /crashed/);
  assert.equal(await next((thread) => thread.answer(2 ** 30)), "done");
  assert.equal(await next((thread) => thread.answer()), "done");
  threads[2].onreply({ type: "crash", message: "gone" });
  assert.equal(await next((thread) => thread.answer()), "done");
  assert.deepEqual(
    threads.map(({ ended }) => ended),
    [true, true, true, false],
  );
});

test("a module that failed to load is fetched again", async (t) => {
  const { threads, compile, start } = scriptedPool(t);
  compile.mock.mockImplementationOnce(() => Promise.reject(new Error("offline")));
  assert.equal(await start("first"), "the solver could not be loaded (offline)");
  const job = start("second");
  await settle();
  threads[0].answer();
  assert.equal(await job, "second");
});
