// The built site in Firefox, which Playwright cannot drive as it is installed. This speaks WebDriver to it.

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { test } from "node:test";
import { setTimeout } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { findFirefox } from "../../scripts/browsers.js";
import { serve } from "../../scripts/serve.js";
import { link } from "./reader.js";
import { dist } from "./site.js";

const RESULT_ONCE_PLOTTED = `const element = document.querySelector("real-radical");
  return element?.shadowRoot?.querySelector("[data-panel=plot] svg") && element.result;`;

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
  const alwaysMatch = { "moz:firefoxOptions": firefox };
  const { sessionId } = await send("", { capabilities: { alwaysMatch } });
  try {
    for (const [page, generator] of [
      [server.url, "y^2 + x^2 - 1"],
      [pathToFileURL(join(dist, "real-radical.html")).href, "x*y - 1"],
    ]) {
      await send(`/${sessionId}/url`, { url: page + link(`(${generator})^2`) });
      let result;
      for (let tries = 0; !result && tries < 600; tries++) {
        await setTimeout(200);
        // The driver refuses scripts while Firefox moves the tab to another process.
        result = await send(`/${sessionId}/execute/sync`, { script: RESULT_ONCE_PLOTTED, args: [] }).catch(
          () => undefined,
        );
      }
      assert.deepEqual([result?.status, result?.generators], ["proved", [generator]]);
    }
  } finally {
    await send(`/${sessionId}`);
  }
});
