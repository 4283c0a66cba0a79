// The life of one element's computations: a new one ends the one before it.

import { read, solve, statusSentence, verify } from "../api.js";
import { InputError } from "../engine/errors.js";
import { DEFAULT_TIME_LIMIT, optionsFrom } from "../options.js";

/** @import { Attributes } from "../options.js" */
/** @import { Reading, Result } from "../types.js" */

/**
 * @typedef {{ phase: "empty" }
 *   | { phase: "working", reading?: Reading }
 *   | { phase: "slow", activity: string, began: number, reading?: Reading, soFar?: Result }
 *   | { phase: "answered", reading: Reading, result: Result, sentence: string, remark?: string,
 *       ending?: "stopped" | "timed out", timeLimit?: number }
 *   | { phase: "rejected", reading: Reading, reason: string }
 *   | { phase: "refused", error: InputError }
 *   | { phase: "failed", error: unknown, advice: string }} State
 */

/** Milliseconds that the typeset system waits for its answer, so that most edits cost one layout. */
const PROMPT = 40;
/** Milliseconds after which a run counts as slow, and shows its progress. */
const SLOW = 150;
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
      if (!("result" in verdict)) throw new Error(`the file was not opened: ${verdict.reason}`);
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

  /** @param {string} message */
  fail(message) {
    this.#begin().fail(new Error(message));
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

class Run {
  cancelled = false;
  /** Whether it is still going, and has been for a while. */
  slow = false;
  #controller = new AbortController();
  signal = this.#controller.signal;
  #show;
  /** @type {Omit<Extract<State, { phase: "slow" }>, "phase">} */
  #progress = { activity: "Loading the solver", began: performance.now() };
  /** @type {ReturnType<typeof setTimeout>} */
  #timer = setTimeout(() => {
    this.#show({ phase: "working", reading: this.#progress.reading });
    this.#timer = setTimeout(() => {
      this.slow = true;
      this.advance({});
    }, SLOW - PROMPT);
  }, PROMPT);

  /** @param {(state: State) => void} show */
  constructor(show) {
    this.#show = show;
    show({ phase: "working" });
  }

  /** @param {{ activity?: string, reading?: Reading, soFar?: Result }} news */
  advance(news) {
    if (this.cancelled) return;
    Object.assign(this.#progress, news);
    if (this.slow) this.#show({ phase: "slow", ...this.#progress });
  }

  /** @param {() => Promise<State | undefined>} work */
  async attempt(work) {
    try {
      const state = await work();
      if (state) this.end(state);
    } catch (error) {
      if (error instanceof InputError) this.end({ phase: "refused", error });
      else this.fail(this.signal.aborted ? new Error("the computation was stopped") : error);
    }
  }

  /** @param {unknown} error */
  fail(error) {
    const advice = error instanceof RangeError ? "Change it under Options." : "Your text is kept.";
    this.end({ phase: "failed", error, advice });
  }

  /** @param {State} state */
  end(state) {
    clearTimeout(this.#timer);
    this.slow = false;
    if (!this.cancelled) this.#show(state);
  }

  stop() {
    this.#controller.abort();
  }

  cancel() {
    this.cancelled = true;
    clearTimeout(this.#timer);
    this.stop();
  }
}
