// The built site in Firefox, which Playwright cannot drive as it is installed. This speaks WebDriver to it.

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { findFirefox } from "../../scripts/browsers.js";
import { serve } from "../../scripts/serve.js";
import { link } from "./reader.js";
import { dist } from "./site.js";

const WAIT_FOR_PLOT = `const done = arguments[0];
  setInterval(() => {
    const element = document.querySelector("real-radical");
    if (element.shadowRoot?.querySelector("[data-panel=plot] svg")) done(element.result);
  }, 50);`;

test("the page and the single file give a proved answer and a plot in Firefox", async (t) => {
  const server = await serve(dist);
  t.after(server.close);
  const driver = spawn("geckodriver", ["--port=0", "--websocket-port=0"], {
    stdio: ["ignore", "pipe", "ignore"],
  });
  t.after(() => driver.kill());
  await once(driver, "spawn");
  const [address] = /127\.0\.0\.1:\d+/.exec(String(await once(driver.stdout, "data"))) ?? [];
  driver.stdout.resume();

  /** @type {(path: string, body?: object) => Promise<Record<string, unknown>>} */
  const send = async (path, body) => {
    const headers = { "content-type": "application/json" };
    const request = body ? { method: "POST", headers, body: JSON.stringify(body) } : { method: "DELETE" };
    const response = await fetch(`http://${address}/session${path}`, request);
    const { value } = await response.json();
    assert.ok(response.ok, value?.message);
    return value;
  };
  const firefox = { binary: findFirefox(), args: ["-headless"] };
  const alwaysMatch = { "moz:firefoxOptions": firefox, timeouts: { script: 120_000 } };
  const { sessionId } = await send("", { capabilities: { alwaysMatch } });
  try {
    for (const page of [server.url, pathToFileURL(join(dist, "real-radical.html"))]) {
      await send(`/${sessionId}/url`, { url: page + link("(x^2 + y^2 - 1)^2") });
      const { status, generators } = await send(`/${sessionId}/execute/async`, {
        script: WAIT_FOR_PLOT,
        args: [],
      });
      assert.deepEqual([status, generators], ["proved", ["y^2 + x^2 - 1"]]);
    }
  } finally {
    await send(`/${sessionId}`);
  }
});
