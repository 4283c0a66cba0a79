import assert from "node:assert/strict";
import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { editor, enter, link, resultOf } from "./reader.js";
import { dist, useSite } from "./site.js";

/** @import { TestContext } from "node:test" */

const site = useSite();
const TEXT = "(x^2 + y^2 - 1)^2\n\n0 <= x # a & b";

/**
 * The snippet that the Embed button gives for `TEXT`, with the proof panel and the paper's method.
 * @param {TestContext} t
 * @param {string} name
 */
async function snippet(t, name) {
  const page = await site.open(t, link(TEXT, { method: "paper" }));
  await page.getByRole("button", { name: "Embed" }).click();
  await page.getByRole("checkbox", { name: "proof" }).check();
  return page.getByRole("textbox", { name, exact: true }).inputValue();
}

/**
 * Opens an HTML file from a folder that holds only it and one file of the site.
 * @param {TestContext} t
 * @param {string} file
 * @param {string} [html] the page, if it is not that file
 */
async function openFromDisk(t, file, html) {
  const folder = mkdtempSync(join(tmpdir(), "real-radical-"));
  t.after(() => rmSync(folder, { recursive: true }));
  copyFileSync(join(dist, file), join(folder, file));
  if (html) writeFileSync(join(folder, "page.html"), html);
  const page = await site.newPage(t, { offline: true });
  await page.goto(pathToFileURL(join(folder, html ? "page.html" : file)).href);
  return page;
}

test("the element snippet works as pasted", async (t) => {
  const page = await site.host(t, await snippet(t, "Element"));
  const { method, generators, inequalities } = await resultOf(page);
  assert.deepEqual([method, generators, inequalities], ["paper", ["y^2 + x^2 - 1"], ["x"]]);
  await page.locator("[data-panel=proof] .step").first().waitFor();
});

test("the iframe snippet works as pasted, and the frame follows its content's height", async (t) => {
  const page = await site.host(t, await snippet(t, "Iframe"));
  const frame = page.frames()[1];
  assert.deepEqual((await resultOf(frame)).generators, ["y^2 + x^2 - 1"]);
  const fitted = async () => {
    const height = await frame.waitForFunction(
      () => Math.abs(document.body.getBoundingClientRect().height - innerHeight) < 1 && innerHeight,
    );
    return Number(await height.jsonValue());
  };
  const before = await fitted();
  await frame.getByText("Proof", { exact: true }).click();
  assert.ok((await fitted()) < before - 200);
});

test("it works in a frame that is sandboxed to scripts alone", async (t) => {
  const page = await site.host(
    t,
    `<iframe sandbox="allow-scripts" src="embed.html${link("x^2", { panels: "answer" })}"></iframe>`,
  );
  // The frame's origin is then foreign to the site, as a lecturer's own page would be.
  const frame = page.frames()[1];
  assert.deepEqual((await resultOf(frame)).generators, ["x"]);
  assert.deepEqual((await enter(frame, "y^2")).generators, ["y"]);
});

test("the single file works from file://, with its pictures and over a reload", async (t) => {
  const page = await openFromDisk(t, "real-radical.html");
  assert.equal((await resultOf(page)).status, "proved");
  assert.deepEqual((await enter(page, "(x^2 - y^2 z)^2")).generators, ["y^2*z - x^2"]);
  await page.locator("[data-panel=plot] canvas").first().waitFor();
  await page.reload();
  assert.equal(await editor(page).inputValue(), "(x^2 - y^2 z)^2");
});

test("the standalone script works from file://, even before the text is parsed", async (t) => {
  const html = '<script src="real-radical.standalone.js"></script><real-radical>x^2 + y^2</real-radical>';
  const page = await openFromDisk(t, "real-radical.standalone.js", html);
  assert.deepEqual((await resultOf(page)).generators, ["x", "y"]);
  assert.equal(await page.evaluate('realRadical.solve("x^2 + 1").then((result) => result.dimension)'), -1);
});

test("the lecture notes show what their text says", async (t) => {
  const page = await site.open(t, "notes.html");
  await page.waitForFunction(() =>
    [...document.querySelectorAll("real-radical")].every(({ result }) => result),
  );
  const results = await page.evaluate(() =>
    [...document.querySelectorAll("real-radical")].map(({ result }) => result),
  );
  assert.deepEqual(
    results.map((result) => result?.status),
    [...Array(5).fill("proved"), "numerical"],
  );
  assert.ok(results[1]?.generators.includes("z - 1"));
  assert.deepEqual(
    results[3]?.orders.map(({ passes }) => passes),
    [false, true, true],
  );
  assert.deepEqual(results[4]?.points, [[1, 0]]);
});
