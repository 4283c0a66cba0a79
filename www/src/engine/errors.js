// The errors of the API. `../public.d.ts` documents the first two.

export class InputError extends Error {
  name = "InputError";

  /** @param {import("./protocol.js").InputFault} fault */
  constructor({ message, hint, line, column, span }) {
    super(message);
    this.hint = hint;
    this.line = line;
    this.column = column;
    this.span = span;
  }
}

export class EngineError extends Error {
  name = "EngineError";
}

/** A signal or a limit ended the work. */
export class Interruption extends Error {
  name = "Interruption";
}

/** @param {import("./protocol.js").Refusal} refusal */
export function errorFrom(refusal) {
  if (refusal.kind === "input") return new InputError(refusal);
  return refusal.kind === "limit" ? new Interruption(refusal.message) : new RangeError(refusal.message);
}

/** @param {unknown} error */
export function messageOf(error) {
  return error instanceof Error ? error.message : String(error);
}
