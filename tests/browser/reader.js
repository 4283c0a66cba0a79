// What a reader does with an element, and sees of it.

import { writeLink } from "../../www/src/link.js";

/** @import { Frame, Locator, Page } from "playwright-core" */
/** @import { Result } from "../../www/src/types.js" */

/**
 * The fragment of a link to a system.
 * @param {string} text
 * @param {Record<string, string>} [attributes]
 */
export function link(text, attributes = {}) {
  return `#${writeLink({ text, attributes })}`;
}

/** @param {Page | Frame} page */
export function editor(page) {
  return page.getByRole("textbox", { name: "Polynomial equations and inequalities" }).first();
}

/**
 * Waits for an element's result.
 * @param {Page | Frame} page
 * @param {string} [selector]
 * @returns {Promise<Result>}
 */
export async function resultOf(page, selector = "real-radical") {
  const result = await page.waitForFunction(
    (selector) => Reflect.get(document.querySelector(selector) ?? {}, "result"),
    selector,
    { polling: 20 },
  );
  return result.jsonValue();
}

/**
 * Types a system, and waits for its result.
 * @param {Page | Frame} page
 * @param {string} text
 */
export async function enter(page, text) {
  await editor(page).fill(text);
  return resultOf(page);
}

/**
 * The text of the first match, without its white space: formulas have none that counts.
 * @param {Page | Frame} page
 * @param {string} selector
 */
export async function shown(page, selector) {
  return ((await page.locator(selector).first().textContent()) ?? "").replace(/\s/g, "");
}

/**
 * @param {Page} page
 * @param {string} name
 * @param {string | Buffer} content
 */
export async function openFile(page, name, content) {
  const chooser = page.waitForEvent("filechooser");
  await page.getByRole("button", { name: "Open…" }).click();
  await (await chooser).setFiles({ name, mimeType: "text/plain", buffer: Buffer.from(content) });
}

/**
 * Waits for the status line to say something.
 * @param {Page | Frame} page
 * @param {RegExp} pattern
 */
export function statusSays(page, pattern) {
  return page.locator(".status", { hasText: pattern }).first().waitFor();
}

/**
 * The cells of the rank table, row by row.
 * @param {Page} page
 */
export function rankRows(page) {
  return page
    .locator("[data-panel=table] tbody tr:has(th)")
    .evaluateAll((rows) => rows.map((row) => [...row.children].map((cell) => cell.textContent)));
}

/**
 * The first picture within something, once it is drawn.
 * @param {Page | Locator} scope
 */
export async function drawn(scope) {
  const figure = scope.locator(".picture[aria-busy=false]").first();
  await figure.waitFor();
  return figure;
}

/**
 * The HTML of an element that shows pictures.
 * @param {string} text
 * @param {string} [panels]
 * @param {string} [attributes]
 */
export function element(text, panels = "plot", attributes = "") {
  return `<real-radical panels="${panels}" time-limit="60" ${attributes}>${text.replaceAll("<", "&lt;")}</real-radical>`;
}
