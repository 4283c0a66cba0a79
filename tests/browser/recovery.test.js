import assert from "node:assert/strict";
import { test } from "node:test";
import { ENDLESS } from "../cases.js";
import { editor, enter, link, resultOf, statusSays } from "./reader.js";
import { useSite } from "./site.js";

const site = useSite();

test("if the wasm fails to load, the page says so, and the next try works", async (t) => {
  for (const failure of [{ status: 404 }, { contentType: "application/wasm", body: "not wasm" }]) {
    const page = await site.newPage(t);
    await page.route("**/*.wasm", (route) => route.fulfill(failure));
    await page.goto(site.url(link("x^2")));
    await statusSays(page, /could not be loaded/);
    assert.equal(await editor(page).inputValue(), "x^2");
    await page.unroute("**/*.wasm");
    await page.getByRole("button", { name: "Try again" }).click();
    assert.equal((await resultOf(page)).status, "proved");
  }
});

test("a server that does not know the type of wasm is no obstacle", async (t) => {
  const page = await site.newPage(t);
  await page.route("**/*.wasm", async (route) =>
    route.fulfill({ response: await route.fetch(), contentType: "application/octet-stream" }),
  );
  await page.goto(site.url(link("x^2")));
  assert.equal((await resultOf(page)).status, "proved");
});

test("if the worker crashes, the page says so, and the next try works", async (t) => {
  const page = await site.host(t, '<real-radical panels="answer">x</real-radical>');
  await resultOf(page);
  // The wasm asks for the time at the start of each call, so this traps inside it.
  for (const worker of page.workers()) {
    await worker.evaluate(() => {
      performance.now = () => {
        throw new WebAssembly.RuntimeError("unreachable");
      };
    });
  }
  await editor(page).fill("y^2");
  await statusSays(page, /crashed or ran out of memory/);
  assert.equal(await editor(page).inputValue(), "y^2");
  await page.getByRole("button", { name: "Try again" }).click();
  assert.deepEqual((await resultOf(page)).generators, ["y"]);
});

test("once loaded, it goes on without the network, even after Stop", async (t) => {
  const page = await site.open(t, link(ENDLESS.text, { ...ENDLESS.attributes, "time-limit": "600" }));
  await page.locator("[data-panel=table] tbody tr").first().waitFor();
  await page.route(site.url("**"), (route) => route.abort());
  const ended = new Promise((resolve) => page.workers()[0].on("close", resolve));
  await page.getByRole("button", { name: "Stop", exact: true }).click();
  await ended;
  assert.deepEqual((await enter(page, "x^2 + 1")).generators, ["1"]);
});

test("it works where a content security policy forbids blobs and inline styles", async (t) => {
  const page = await site.newPage(t);
  const headers = {
    "content-type": "text/html",
    "content-security-policy": "default-src 'self' 'wasm-unsafe-eval'",
  };
  await page.route(site.url(), async (route) => route.fulfill({ response: await route.fetch(), headers }));
  await page.goto(site.url(link("x^2")));
  assert.equal((await resultOf(page)).status, "proved");
});
