// Plots in three variables, which are painted with WebGL.

import assert from "node:assert/strict";
import { test } from "node:test";
import { drawn, element } from "./reader.js";
import { useSite } from "./site.js";

/** @import { Locator } from "playwright-core" */

const site = useSite();
const CIRCLE = "x^2 + y^2 = 1";
const UMBRELLA = "x^2 = y^2 z";

/** How many pixels of a plot in space are mostly red, green and blue. @param {Locator} figure */
const ink = (figure) =>
  figure.locator("canvas").evaluate((/** @type {HTMLCanvasElement} */ canvas) => {
    const data = canvas.getContext("2d")?.getImageData(0, 0, canvas.width, canvas.height).data ?? [];
    const counts = [0, 0, 0];
    for (let k = 0; k < data.length; k += 4) {
      const colour = [data[k], data[k + 1], data[k + 2]];
      if (data[k + 3] > 200) counts[colour.indexOf(Math.max(...colour))]++;
    }
    return { red: counts[0], green: counts[1], blue: counts[2] };
  });

/** The image of a plot. @param {Locator} figure */
const image = (figure) =>
  figure.locator("canvas").evaluate((/** @type {HTMLCanvasElement} */ canvas) => canvas.toDataURL());

/** Waits for a plot to show another image. @param {Locator} figure @param {string} before */
async function repainted(figure, before) {
  const canvas = await figure.locator("canvas").elementHandle();
  await figure
    .page()
    .waitForFunction(
      ({ canvas, before }) => /** @type {HTMLCanvasElement} */ (canvas).toDataURL() !== before,
      { canvas, before },
      { polling: 50 },
    );
}

test("the umbrella has its handle, turns, and follows the theme's colours", async (t) => {
  const figure = await drawn(await site.host(t, element(UMBRELLA)));
  const first = await ink(figure);
  assert.ok(first.blue > 5000 && first.red > 300 && first.green === 0, JSON.stringify(first));
  const home = await image(figure);
  await figure.getByRole("img").press("ArrowLeft");
  await repainted(figure, home);
  assert.notEqual((await ink(figure)).blue, first.blue);
  const turned = await image(figure);
  await figure.evaluate((node) => node.style.setProperty("--rr-accent", "oklch(0.6 0.2 145)"));
  await repainted(figure, turned);
  assert.ok((await ink(figure)).green > 5000);
});

test("a turned plot keeps its view in the dark theme, and is printed in the light one", async (t) => {
  const page = await site.host(t, element(UMBRELLA));
  const figure = await drawn(page);
  const home = await image(figure);
  await figure.getByRole("img").press("ArrowLeft");
  await repainted(figure, home);
  const light = await image(figure);
  await page.emulateMedia({ colorScheme: "dark" });
  await repainted(figure, light);
  const dark = await image(figure);

  const printed = await figure.locator("canvas").evaluate((/** @type {HTMLCanvasElement} */ canvas) => {
    dispatchEvent(new Event("beforeprint"));
    return canvas.toDataURL();
  });
  assert.ok(printed === light, "the print differs from the light theme's image");
  await page.evaluate(() => dispatchEvent(new Event("afterprint")));
  await repainted(figure, printed);
  assert.ok((await image(figure)) === dark, "the screen's image did not come back");
});

test("the page goes on while the driver is busy, and takes the image only afterwards", async (t) => {
  const page = await site.host(t, element(UMBRELLA));
  const figure = await drawn(page);
  const home = await image(figure);
  await page.evaluate(`window.polls = 0;
    WebGL2RenderingContext.prototype.getSyncParameter = function () {
      polls++;
      return window.done ? this.SIGNALED : this.UNSIGNALED;
    }; undefined`);
  await figure.getByRole("img").press("ArrowLeft");
  await page.waitForFunction("polls > 3");
  assert.ok((await image(figure)) === home, "the image was taken too soon");
  await page.evaluate("window.done = true");
  await repainted(figure, home);
});

test("twenty plots in space share one WebGL context, which flat plots never load", async (t) => {
  const page = await site.host(t, element(CIRCLE), { viewport: { width: 500, height: 700 } });
  await drawn(page);
  assert.equal(await page.evaluate("window.__THREE__"), undefined);
  /** @type {string[]} */
  const warnings = [];
  page.on("console", (message) => warnings.push(message.text()));
  const html = Array.from({ length: 20 }, (_, k) => element(`x^2 + y^2 = 1; z = ${k}x`)).join("");
  await page.locator("main").evaluate((main, html) => void Object.assign(main, { innerHTML: html }), html);
  for (const each of await page.locator("real-radical").all()) {
    await each.scrollIntoViewIfNeeded();
    assert.ok((await ink(await drawn(each))).blue > 200);
  }
  assert.doesNotMatch(warnings.join(), /too many|context lost/i);
});

test("without WebGL the plot says so", async (t) => {
  const page = await site.host(t, element(CIRCLE));
  await page.evaluate(`{
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (kind) { return kind === "2d" ? getContext.call(this, kind) : null };
  }`);
  await page.locator("real-radical").evaluate((node, value) => void Object.assign(node, { value }), UMBRELLA);
  await page.locator(".picture", { hasText: "need WebGL" }).waitFor();
});
