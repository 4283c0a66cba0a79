import type { Result } from "./types.js";

export * from "./public.js";

/** The `<real-radical>` element. Importing this module defines it. */
export class RealRadicalElement extends HTMLElement {
  /** The text in the editor. Setting it solves the new text. */
  value: string;
  /** The result for that text, or null while there is none. */
  readonly result: Result | null;
  /** Solves the text again. */
  solve(): void;
  /** Ends the computation, and shows what it has found. */
  stop(): void;
  /** Solves the system in a file, or verifies a saved result. */
  open(file: Blob): Promise<void>;
}

declare global {
  interface HTMLElementTagNameMap {
    "real-radical": RealRadicalElement;
  }
  interface GlobalEventHandlersEventMap {
    result: CustomEvent<Result>;
    /** `detail` is the error: bad text, a bad option or file, or a crash. */
    failure: CustomEvent<Error>;
  }
}
