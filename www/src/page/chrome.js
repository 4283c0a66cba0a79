// What the site's pages share around their content.

import { recall, remember } from "../storage.js";
import { followTheme, resolveTheme } from "../theme.js";

/** @param {string} id */
export function byId(id) {
  const element = document.getElementById(id);
  if (!element) throw new Error(`the page lacks #${id}`);
  return element;
}

/** Gives the page and its elements the visitor's theme, and makes the theme button change it. */
export function setUpTheme() {
  let choice = recall("localStorage", "theme");
  const apply = () => {
    const theme = resolveTheme(choice);
    document.documentElement.dataset.theme = theme;
    byId("theme").setAttribute("aria-pressed", String(theme === "dark"));
    for (const element of document.querySelectorAll("real-radical")) element.setAttribute("theme", theme);
  };
  byId("theme").addEventListener("click", () => {
    choice = resolveTheme(choice) === "dark" ? "light" : "dark";
    if (choice === resolveTheme(undefined)) choice = undefined;
    remember("localStorage", "theme", choice);
    apply();
  });
  followTheme(apply);
  apply();
}
