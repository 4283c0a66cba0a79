import assert from "node:assert/strict";
import { test } from "node:test";
import { assertAccessible } from "./accessible.js";
import { editor, link, resultOf } from "./reader.js";
import { useSite } from "./site.js";

/** @import { Page } from "playwright-core" */

const site = useSite();
const SYSTEM = link("(x - y)(x + y)(x + y^2 + y)\n(x - y)(x + y)(x^2 + y^2)\nx >= 1\ny >= 1");

/** @param {Page} page */
async function unfold(page) {
  await resultOf(page);
  await page.locator("[data-panel=plot]").waitFor();
  for (const title of ["Options", "Proof", "How it was found"])
    await page.getByText(title, { exact: true }).click();
  await page.locator(".rounds").waitFor();
}

for (const [colorScheme, width] of /** @type {const} */ ([
  ["light", 1280],
  ["dark", 360],
])) {
  test(`axe finds nothing serious, and nothing sticks out: ${colorScheme}, ${width} px`, async (t) => {
    const page = await site.open(t, SYSTEM, { colorScheme, viewport: { width, height: 800 } });
    await unfold(page);
    assert.equal(
      await page.locator(".root").evaluate((root) => getComputedStyle(root).colorScheme),
      colorScheme,
    );
    await assertAccessible(page);
    await editor(page).fill("(x");
    await page.locator(".backdrop mark").waitFor();
    await assertAccessible(page);
    await editor(page).fill("x^3 = 2; y^2 = 1e-60");
    await page.getByRole("button", { name: "Embed" }).click();
    await resultOf(page, "dialog real-radical");
    await assertAccessible(page);
    await page.goto(site.url("notes.html"));
    await resultOf(page);
    await assertAccessible(page);
  });
}

test("it works by keyboard alone", async (t) => {
  const page = await site.open(t, link(""));
  /** @param {import("playwright-core").Locator} target */
  const tabTo = async (target) => {
    for (let i = 0; !(await target.evaluate((node) => node.matches(":focus"))); i++) {
      assert.ok(i < 60, "the Tab key never gets there");
      await page.keyboard.press("Tab");
    }
  };
  await tabTo(editor(page));
  await page.keyboard.type("x^2 + y^2");
  await tabTo(page.getByRole("button", { name: "Paper", exact: true }));
  await page.keyboard.press("Space");
  assert.equal((await resultOf(page)).method, "paper");

  await tabTo(page.getByRole("button", { name: "dimension", exact: true }));
  await page.keyboard.press("Enter");
  await page.getByRole("tooltip").waitFor();
  await page.keyboard.press("Escape");
  await page.getByRole("tooltip").waitFor({ state: "hidden" });

  await tabTo(page.getByRole("tab", { selected: true }));
  await page.keyboard.press("End");
  await page.locator("[data-panel=cones]").waitFor();
  await tabTo(page.locator("[data-panel=proof] > summary"));
  await page.keyboard.press("Enter");
  await page.locator("[data-panel=proof] .step").first().waitFor();
});

test("the theme button overrides the system's theme, and is remembered", async (t) => {
  const page = await site.open(t, link("x"), { colorScheme: "light" });
  await page.getByRole("button", { name: "Dark theme" }).click();
  await page.reload();
  assert.equal(await page.locator(".root").evaluate((root) => getComputedStyle(root).colorScheme), "dark");
});

test("print is light, has the proof, and has no controls", async (t) => {
  const page = await site.open(t, SYSTEM, { colorScheme: "dark" });
  await resultOf(page);
  await page.emulateMedia({ media: "print" });
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  assert.ok(await page.locator("[data-panel=proof] .step").first().isVisible());
  assert.equal(await page.locator(":is(nav, .controls, .export, #examples):visible").count(), 0);
  assert.equal(await page.locator(".root").evaluate((root) => getComputedStyle(root).colorScheme), "light");
  await page.evaluate(() => dispatchEvent(new Event("afterprint")));
  assert.equal(await page.locator("[data-panel=proof][open]").count(), 0);
});
