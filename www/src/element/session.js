// The life of one element's computations: a new one ends the one before it.

import { read, solve, statusSentence, verify } from "../api.js";
import { DEFAULT_TIME_LIMIT, optionsFrom } from "../options.js";
import { FileError } from "./files.js";
import { Run } from "./run.js";

/** @import { Attributes } from "../options.js" */
/** @import { Result } from "../types.js" */
/** @import { State } from "./run.js" */

/** Milliseconds that typing must pause before a slow run starts again, since each restart costs a worker. */
const PAUSE = 250;

export class Session {
  #show;
  /** @type {Run | undefined} */
  #run;

  /** @param {(state: State) => void} show */
  constructor(show) {
    this.#show = show;
  }

  /**
   * @param {string} text
   * @param {Attributes} attributes
   */
  solve(text, attributes) {
    const hesitate = this.#run?.slow;
    const run = this.#begin();
    if (text.trim() === "") return run.end({ phase: "empty" });
    return run.attempt(async () => {
      const options = optionsFrom(attributes);
      const { signal } = run;
      const reading = await read(text, { ...options, signal });
      run.advance({ reading, activity: "Solving" });
      if (hesitate) await new Promise((resume) => setTimeout(resume, PAUSE));
      const result = await solve(text, {
        ...options,
        signal,
        onProgress: ({ activity, result }) => run.advance({ activity, soFar: result }),
      });
      if (run.cancelled) return undefined;
      const timedOut = result.reason?.includes("time limit");
      const ending = signal.aborted ? "stopped" : timedOut ? "timed out" : undefined;
      const timeLimit = options.timeLimit ?? DEFAULT_TIME_LIMIT;
      return {
        phase: "answered",
        reading,
        result,
        sentence: await statusSentence(result),
        ending,
        timeLimit,
      };
    });
  }

  /**
   * Shows a saved result with the status that the verifier gives it, whatever it says of itself.
   * @param {string} json
   * @param {Attributes} attributes
   * @param {(result: Result) => void} adopt called with the result once it has been read
   */
  verify(json, attributes, adopt) {
    const run = this.#begin();
    return run.attempt(async () => {
      run.advance({ activity: "Verifying the file" });
      const verdict = await verify(json, { ...optionsFrom(attributes), signal: run.signal });
      if (run.cancelled) return undefined;
      if (!("result" in verdict)) throw new FileError(verdict.reason);
      adopt(verdict.result);
      const reading = { ...verdict.result, notes: [] };
      if (!verdict.accepted) return { phase: "rejected", reading, reason: verdict.reason };
      // The verifier does not read these fields, so they must not appear under its verdict.
      const unchecked = { orders: [], rounds: [], notes: [], reason: undefined };
      const result = { ...verdict.result, ...unchecked, status: verdict.status };
      const remark = "The verifier accepted this file. Solve it again for the rank table and the rounds.";
      return { phase: "answered", reading, result, sentence: await statusSentence(result), remark };
    });
  }

  /** @param {Error} error */
  fail(error) {
    this.#begin().fail(error);
  }

  /** Ends the run, and shows what it has found. */
  stop() {
    this.#run?.stop();
  }

  /** Ends the run, and shows nothing more of it. */
  cancel() {
    this.#run?.cancel();
  }

  #begin() {
    this.cancel();
    this.#run = new Run(this.#show);
    return this.#run;
  }
}
