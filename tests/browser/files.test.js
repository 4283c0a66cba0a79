import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { editor, enter, link, openFile, resultOf, shown, statusSays } from "./reader.js";
import { useSite } from "./site.js";

/** @import { Page } from "playwright-core" */

const site = useSite();
const MARKUP = "<img src=x onerror=alert(1)></textarea><b id=markup>";

/** @param {Page} page */
async function download(page) {
  const started = page.waitForEvent("download");
  await page.getByRole("button", { name: "Download JSON" }).click();
  return readFileSync(await (await started).path(), "utf8");
}

/**
 * @param {Page} page
 * @param {string} text
 */
function textBecomes(page, text) {
  return page.waitForFunction((text) => document.querySelector("real-radical")?.value === text, text);
}

test("files in each encoding are opened", async (t) => {
  const page = await site.open(t, link("x"));
  for (const [text, bytes] of /** @type {[string, Buffer][]} */ ([
    ["x² = 1\n", Buffer.from("\ufeffx² = 1\r\n")],
    ["y² = 1\n", Buffer.from("\ufeffy² = 1\r", "utf16le")],
    ["z² – 1", Buffer.from("z\xb2 \x96 1", "latin1")],
  ])) {
    await openFile(page, "system.txt", bytes);
    await textBecomes(page, text);
    assert.deepEqual((await resultOf(page)).generators, [`${text[0]}^2 - 1`]);
  }
});

test("a file may be dropped anywhere on the page", async (t) => {
  const page = await site.open(t, link("x"));
  for (const [target, text] of [
    ["header", "a^2"],
    [".field textarea", "b^2"],
  ]) {
    const dataTransfer = await page.evaluateHandle((text) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], "system.txt"));
      return transfer;
    }, text);
    await page.dispatchEvent(target, "drop", { dataTransfer });
    await textBecomes(page, text);
    assert.deepEqual((await resultOf(page)).generators, [text[0]]);
  }
});

test("a saved result is shown as proved only if the verifier accepts it", async (t) => {
  const page = await site.open(t, link("(x^2 + y^2 - 1)^2"));
  const result = await resultOf(page);
  const saved = await download(page);
  assert.deepEqual(JSON.parse(saved), result);

  await enter(page, "z");
  await openFile(page, "result.json", saved);
  await statusSays(page, /verifier accepted/);
  assert.deepEqual((await resultOf(page)).generators, result.generators);
  assert.equal(await shown(page, ".badge"), "proved");

  await openFile(page, "result.json", JSON.stringify({ ...result, generators: ["y^2 + x^2 - 2"] }));
  await statusSays(page, /not verified/);
  assert.equal(await page.locator(".headline").count(), 0);
  await page.getByRole("button", { name: "Solve its system" }).click();
  assert.deepEqual((await resultOf(page)).generators, result.generators);
});

test("a file that cannot be used leaves the text alone", async (t) => {
  const page = await site.open(t, link("x^2"));
  for (const [name, content] of [
    ["result.json", '{"format": 1,'],
    ["picture.png", "\x89PNG\r\n\x1a\n\0\0\0\rIHDR"],
  ]) {
    await enter(page, `x^2 # ${name}`);
    await openFile(page, name, content);
    await statusSays(page, /not opened/);
    assert.equal(await editor(page).inputValue(), `x^2 # ${name}`);
  }
  await page.getByRole("button", { name: "Solve it", exact: true }).click();
  assert.deepEqual((await resultOf(page)).generators, ["x"]);
});

test("each format is copied, and what is copied reads back", async (t) => {
  const text = "x^2 + y^2 + z^2 = 2; x^2 + y^2 = z";
  const page = await site.open(t, link(text), { permissions: ["clipboard-read", "clipboard-write"] });
  const { generators } = await resultOf(page);
  /** @type {Record<string, string>} */
  const copies = {};
  for (const label of ["LaTeX", "Text", "Singular", "Macaulay2", "SymPy"]) {
    await page.getByRole("button", { name: `Copy as ${label}` }).click();
    await page.getByText(`Copied as ${label}.`).waitFor();
    copies[label] = await page.evaluate(() => navigator.clipboard.readText());
  }
  assert.match(copies.LaTeX, /\\begin\{(tabular|array|longtable)\}/);
  for (const label of ["Text", "Singular", "Macaulay2", "SymPy"]) {
    assert.deepEqual((await enter(page, copies[label])).generators, generators, label);
  }
});

test("without the clipboard, the text is offered in a field", async (t) => {
  const page = await site.open(t, link("x^2"));
  await page.evaluate(() => Object.defineProperty(navigator, "clipboard", { value: undefined }));
  await page.getByRole("button", { name: "Copy as Singular" }).click();
  assert.match(await page.getByRole("textbox", { name: "Singular" }).inputValue(), /ideal/);
});

test("markup in the input, a link or a file stays text", async (t) => {
  const page = await site.open(t, link(`x^2 # ${MARKUP}`));
  const assertInert = async () => assert.equal(await page.locator("#markup, img[src=x]").count(), 0);
  const result = await resultOf(page);
  await page.getByRole("button", { name: "Embed" }).click();
  assert.doesNotMatch(await page.getByRole("textbox", { name: "Element" }).inputValue(), /<img|<b /);
  await page.keyboard.press("Escape");

  await editor(page).fill(MARKUP);
  await page.locator(".mistake p").first().waitFor();
  await assertInert();
  await openFile(page, "result.json", JSON.stringify({ ...result, equations: [MARKUP], notes: [MARKUP] }));
  await statusSays(page, /not verified/);
  assert.ok((await page.locator(".system").innerText()).includes(MARKUP));
  await assertInert();
  await page.goto(site.url(`embed.html${link(MARKUP, { vars: MARKUP, theme: MARKUP, panels: MARKUP })}`));
  await page.locator(".mistake p").first().waitFor();
  await assertInert();
});
