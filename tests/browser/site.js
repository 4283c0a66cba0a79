// Serves the built site from a sub-path, and opens its pages in Chromium.

import assert from "node:assert/strict";
import { join } from "node:path";
import { after, before } from "node:test";
import { chromium } from "playwright-core";
import { CHROMIUM_FLAGS, findChromium } from "../../scripts/browsers.js";
import { serve } from "../../scripts/serve.js";
import { root } from "../../scripts/shell.js";

export const dist = join(root, "www/dist");

/** Long enough for a machine under load: no test measures time. */
const PATIENCE = 90_000;

/** @param {string[]} [flags] */
export function launch(flags = []) {
  return chromium.launch({
    executablePath: findChromium(),
    args: [...CHROMIUM_FLAGS, "--enable-unsafe-swiftshader", ...flags],
  });
}

/**
 * Starts a server and a browser for the tests of one file.
 * @param {string[]} [flags] for Chromium
 */
export function useSite(flags) {
  /** @type {Awaited<ReturnType<typeof serve>>} */
  let server;
  /** @type {import("playwright-core").Browser} */
  let browser;
  before(async () => {
    server = await serve(dist, { base: "/some/course/" });
    browser = await launch(flags);
  });
  after(async () => {
    await browser.close();
    server.close();
  });

  /** @param {string} [path] */
  const url = (path = "") => new URL(path, server.url).href;

  /**
   * A blank page with storage of its own. The test fails if it throws or asks another origin for anything.
   * @param {import("node:test").TestContext} test
   * @param {import("playwright-core").BrowserContextOptions} [options]
   */
  async function newPage(test, options) {
    const context = await browser.newContext(options);
    context.setDefaultTimeout(PATIENCE);
    /** @type {string[]} */
    const faults = [];
    context.on("weberror", (error) => faults.push(String(error.error().stack)));
    context.on("request", (request) => {
      const { protocol, origin } = new URL(request.url());
      if (protocol.startsWith("http") && origin !== new URL(server.url).origin) faults.push(request.url());
    });
    test.after(async () => {
      await context.close();
      assert.deepEqual(faults, []);
    });
    return context.newPage();
  }

  return {
    url,
    newPage,

    /**
     * Opens a page of the site.
     * @param {import("node:test").TestContext} test
     * @param {string} [path]
     * @param {import("playwright-core").BrowserContextOptions} [options]
     */
    async open(test, path, options) {
      const page = await newPage(test, options);
      await page.goto(url(path));
      return page;
    },

    /**
     * Opens a lecturer's page, which loads `real-radical.js` and holds `body`.
     * @param {import("node:test").TestContext} test
     * @param {string} body
     * @param {import("playwright-core").BrowserContextOptions} [options]
     */
    async host(test, body, options) {
      const page = await newPage(test, options);
      await page.route(url("host.html"), (route) =>
        route.fulfill({
          contentType: "text/html; charset=utf-8",
          body: `<!doctype html><html lang="en"><title>Notes</title>
            <script type="module" src="real-radical.js"></script><main>${body}</main>`,
        }),
      );
      await page.goto(url("host.html"));
      return page;
    },
  };
}
