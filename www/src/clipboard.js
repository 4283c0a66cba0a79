// The clipboard, which a sandboxed frame or an insecure page may not use.

/**
 * Copies text, and says whether the browser allowed it.
 * @param {string} text
 */
export async function copy(text) {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}
