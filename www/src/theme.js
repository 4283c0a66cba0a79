// Light or dark.

const prefersDark = () => matchMedia("(prefers-color-scheme: dark)");

/**
 * The theme to show: the chosen one, or else the system's.
 * @param {string | undefined} choice
 */
export function resolveTheme(choice) {
  if (choice === "light" || choice === "dark") return choice;
  return prefersDark().matches ? "dark" : "light";
}

/**
 * Calls `listener` when the system changes between light and dark.
 * @param {() => void} listener
 * @param {AbortSignal} [signal]
 */
export function followTheme(listener, signal) {
  prefersDark().addEventListener("change", listener, { signal });
}
