// Keeps the calculator's state in the address bar and in storage, so that a reload loses nothing.

import { LinkError, readLink, writeLink } from "../link.js";
import { recall, remember } from "../storage.js";

/** @import { State } from "../link.js" */

/** Milliseconds by which the address lags behind typing: browsers limit how often it may change. */
const LAG = 300;
/** A longer fragment stays in storage alone. */
const MAX_FRAGMENT_LENGTH = 100_000;

export class Address {
  #current;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #timer;

  /** @param {() => State} current */
  constructor(current) {
    this.#current = current;
  }

  /** The state to start from: this tab's text, or the link, or what the visitor typed last time. */
  initial() {
    const sameAddress = recall("sessionStorage", "address") === location.href;
    return (sameAddress ? stored("sessionStorage") : undefined) ?? this.linked() ?? stored("localStorage");
  }

  /** The state in the address, if it holds one. */
  linked() {
    clearTimeout(this.#timer);
    remember("sessionStorage", "address", undefined);
    return readLink(location.hash);
  }

  save() {
    const fragment = writeLink(this.#current());
    remember("sessionStorage", "state", fragment);
    remember("localStorage", "state", fragment);
    remember("sessionStorage", "address", location.href);
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#write(), LAG);
  }

  /** Starts a new entry of the history, so that the Back button returns to the present text. */
  branch() {
    this.#write();
    history.pushState(null, "", location.href);
  }

  #write() {
    clearTimeout(this.#timer);
    const fragment = writeLink(this.#current());
    history.replaceState(null, "", linkTo(fragment.length <= MAX_FRAGMENT_LENGTH ? fragment : ""));
    remember("sessionStorage", "state", fragment);
    remember("sessionStorage", "address", location.href);
  }
}

/**
 * The address of this page, or of another beside it, with a fragment.
 * @param {string} fragment
 * @param {string} [page]
 */
export function linkTo(fragment, page = "") {
  return Object.assign(new URL(page, location.href), { hash: fragment }).href;
}

/** @param {import("../storage.js").Area} area */
function stored(area) {
  try {
    return readLink(recall(area, "state") ?? "");
  } catch (error) {
    if (error instanceof LinkError) return undefined;
    throw error;
  }
}
