import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { root } from "../../scripts/shell.js";
import { editor, enter, resultOf, shown } from "./reader.js";
import { useSite } from "./site.js";

const site = useSite();

/** @param {import("playwright-core").Page} page */
const visiblePanels = (page) =>
  page.locator("[data-panel]:visible").evaluateAll((panels) => panels.map(({ dataset }) => dataset.panel));

test("the element solves its text, and its result bubbles", async (t) => {
  const page = await site.host(
    t,
    `<script>window.heard = new Promise((resolve) => addEventListener("result", (e) => resolve(e.detail)))</script>
    <real-radical method="paper" orders="4..6">x^2 + y^2 + z^2 = 2; x^2 + y^2 = z</real-radical>`,
  );
  const result = await resultOf(page);
  assert.deepEqual(await page.evaluate("heard"), result);
  assert.deepEqual(result.generators, ["z - 1", "y^2 + x^2 - 1"]);
  assert.deepEqual(
    result.orders.map(({ t }) => t),
    [4, 5, 6],
  );
});

test("it follows changes to its attributes, its text and its value", async (t) => {
  const page = await site.host(
    t,
    '<real-radical panels="answer proof" theme="dark">x^2 + y^2</real-radical>',
  );
  const element = page.locator("real-radical");
  await resultOf(page);
  assert.deepEqual(await visiblePanels(page), ["answer", "proof"]);
  assert.equal(await page.locator(".root").evaluate((root) => getComputedStyle(root).colorScheme), "dark");

  await element.evaluate((node) => node.setAttribute("vars", "y, x"));
  assert.deepEqual((await resultOf(page)).variables, ["y", "x"]);
  await element.evaluate((node) => node.replaceChildren("(x - y)^2"));
  assert.deepEqual((await resultOf(page)).generators, ["x - y"]);
  await element.evaluate((node) => Reflect.set(node, "value", "y^2"));
  assert.deepEqual((await resultOf(page)).generators, ["y"]);
  await element.evaluate((node) => document.body.append(node));
  assert.deepEqual((await resultOf(page)).generators, ["y"]);

  await element.evaluate((node) => node.setAttribute("panels", "table"));
  await element.evaluate((node) => node.setAttribute("readonly", ""));
  assert.deepEqual(await visiblePanels(page), ["table"]);
  assert.equal(await page.locator("textarea:visible").count(), 0);
  assert.equal(await shown(page, ".system .formula"), "y2=0");
});

test("a reader's edit survives a reload, and Reset undoes it", async (t) => {
  const page = await site.host(t, "<real-radical>\n    x^2\n    y^2\n  </real-radical>");
  await enter(page, "z^2");
  await page.reload();
  assert.deepEqual((await resultOf(page)).generators, ["z"]);
  await page.getByRole("button", { name: "Reset", exact: true }).click();
  assert.equal(await editor(page).inputValue(), "x^2\ny^2");
});

test("the host's CSS changes nothing inside", async (t) => {
  const page = await site.host(t, '<real-radical panels="answer table proof">x^2 + y^2</real-radical>');
  await resultOf(page);
  await page.evaluate(() => document.fonts.ready);
  const styles = () =>
    page.locator("real-radical *").evaluateAll((nodes) =>
      nodes.map((node) => {
        const { color, font, letterSpacing, textTransform, textAlign, direction } = getComputedStyle(node);
        return [color, font, letterSpacing, textTransform, textAlign, direction, node.clientHeight].join();
      }),
    );
  const before = await styles();
  await page.addStyleTag({
    content: `html { font-size: 40px } table, button, math, p { display: none }
      * { color: red !important; font: italic 40px/3 cursive !important; letter-spacing: 5px;
        text-transform: uppercase; text-align: center; direction: rtl; white-space: pre; --rr-text: red }`,
  });
  assert.deepEqual(await styles(), before);
});

const TYPESETTERS = {
  KaTeX: {
    scripts: ["katex/dist/katex.min.js", "katex/dist/contrib/auto-render.min.js"],
    run: 'renderMathInElement(document.body, { delimiters: [{ left: "$$", right: "$$" }] })',
    output: ".katex",
  },
  MathJax: { scripts: ["mathjax/es5/tex-svg.js"], run: "MathJax.startup.promise", output: "mjx-container" },
};

for (const [name, { scripts, run, output }] of Object.entries(TYPESETTERS)) {
  test(`it works beside ${name}, whichever of them reads the formula first`, async (t) => {
    const formula = String.raw`$$x_1^{2} + \frac{1}{2} x_2^2 = 0$$`;
    const page = await site.host(
      t,
      `<p>$$a^2$$</p><real-radical id="first">${formula}</real-radical><div id="later">${formula}</div>`,
    );
    await resultOf(page);
    for (const script of scripts) await page.addScriptTag({ path: join(root, "node_modules", script) });
    await page.evaluate(`Promise.resolve(${run}).then(() => {})`);
    await page.locator(`p ${output}`).first().waitFor({ state: "attached" });
    await page.locator("#later").evaluate((typeset) => {
      const element = Object.assign(document.createElement("real-radical"), { id: "second" });
      element.append(...typeset.childNodes);
      typeset.replaceWith(element);
    });
    for (const id of ["#first", "#second"]) {
      assert.deepEqual((await resultOf(page, id)).equations, ["1/2*x2^2 + x1^2"], id);
    }
    assert.equal(await page.locator(`.root ${output}`).count(), 0);
  });
}

test("twenty elements share one download and a few workers", async (t) => {
  const numbers = Array.from({ length: 20 }, (_, i) => i + 1);
  const page = await site.host(
    t,
    numbers.map((n) => `<real-radical id="e${n}" panels="answer">(x - ${n})^2 + y^2</real-radical>`).join(""),
  );
  for (const n of numbers) assert.deepEqual((await resultOf(page, `#e${n}`)).points, [[n, 0]]);
  const downloads = await page.evaluate(() =>
    performance.getEntriesByType("resource").map(({ name }) => name),
  );
  assert.equal(downloads.filter((name) => name.endsWith(".wasm")).length, 1);
  assert.ok(page.workers().length <= 4);
});

test("it works in a closed <details> and on a hidden slide, and keeps its keys from the slides", async (t) => {
  const element =
    '<real-radical panels="answer plot">x^2 + y^2 = 1\nx >= 0\ny >= 0\nx &lt;= 1</real-radical>';
  const page = await site.host(
    t,
    `<details><summary>Solution</summary>${element}</details><section hidden>${element}</section>
    <script>window.keys = 0; addEventListener("keydown", () => keys++)</script>`,
    { viewport: { width: 800, height: 2400 } },
  );
  for (const place of ["details", "section"]) {
    assert.equal((await resultOf(page, `${place} real-radical`)).status, "proved");
  }
  assert.equal(await page.locator("[data-panel=plot]").count(), 0);
  await page.getByText("Solution", { exact: true }).click();
  await page.locator("main > section").evaluate((slide) => slide.removeAttribute("hidden"));
  for (const place of ["main > details", "main > section"]) {
    const picture = await page.locator(`${place} [data-panel=plot] :is(canvas, svg)`).first().boundingBox();
    assert.ok(picture && picture.width > 300 && picture.height > 150);
    const field = page.locator(`${place} .field textarea`);
    assert.ok(
      await field.evaluate((node) => node.clientHeight > 100 && node.scrollHeight <= node.clientHeight),
    );
  }
  await editor(page).press("ArrowRight");
  assert.equal(await page.evaluate("keys"), 0);
});
