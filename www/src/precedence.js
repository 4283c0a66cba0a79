// An answer that may be a moment away goes before pictures, which share the page's thread with it.

/** @type {Set<Promise<void>>} */
const claims = new Set();

/**
 * Makes pictures wait.
 * @returns {() => void} ends the claim, and may be called again
 */
export function claimPrecedence() {
  let release = () => {};
  /** @type {Promise<void>} */
  const claim = new Promise((resolve) => {
    release = resolve;
  });
  claims.add(claim);
  return () => {
    claims.delete(claim);
    // In a later task, so that the answer is shown first.
    setTimeout(release);
  };
}

/** Resolves once the claims of this moment have ended. Later ones do not count, so no picture starves. */
export const giveWay = () => Promise.all(claims);
