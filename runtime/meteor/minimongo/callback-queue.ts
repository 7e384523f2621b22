/**
 * Observers hear of a write only once it is whole, and in the order of the writes, even when a
 * callback writes again. A callback that throws is reported, and stops neither the write nor the others.
 */
type Report = (error: unknown, during: string) => void;

let report: Report = (error, during) => console.error(`Exception in ${during}:`, error);

/** Says where errors from an app's callbacks go. */
export function reportCallbackErrorsTo(reporter: Report): void {
  report = reporter;
}

/** Calls `callback` and reports its error. If it is async, returns a promise of its end that never rejects. */
export function attempt(
  callback: () => unknown,
  during = 'an observe callback',
): Promise<unknown> | undefined {
  try {
    const result = callback();
    if (result instanceof Promise) return result.catch((error: unknown) => report(error, during));
  } catch (error) {
    report(error, during);
  }
}

export class CallbackQueue {
  readonly #waiting: (() => unknown)[] = [];
  #busy = false;

  add(callback: () => unknown): void {
    this.#waiting.push(callback);
  }

  /** Runs `work`, and then all that was queued, unless an outer call is going to. */
  after(work: () => void): void {
    if (this.#busy) return work();
    this.#busy = true;
    try {
      work();
    } finally {
      // The list may grow while it is walked.
      for (const callback of this.#waiting) attempt(callback);
      this.#waiting.length = 0;
      this.#busy = false;
    }
  }
}
