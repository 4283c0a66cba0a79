// Finding the browsers that the tests drive.

import { isExecutable, which } from "./shell.js";

/** Keeps Chromium from calling home. */
export const CHROMIUM_FLAGS = ["--disable-background-networking", "--disable-component-update"];

export function findChromium() {
  return (
    process.env.CHROMIUM ??
    which("chromium", "chromium-browser", "google-chrome", "google-chrome-stable") ??
    ["/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"].find(isExecutable)
  );
}

export function findFirefox() {
  return (
    which("firefox", "firefox-esr") ?? ["/Applications/Firefox.app/Contents/MacOS/firefox"].find(isExecutable)
  );
}
