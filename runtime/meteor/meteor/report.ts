/** Where errors go that app code threw and nobody can catch. Reporting one never stops other work. */

/** `during` completes the words "Exception in". */
export type ErrorReporter = (error: unknown, during: string) => void;

let reporter: ErrorReporter = (error, during) => console.error(`Exception in ${during}:`, error);

export function setErrorReporter(next: ErrorReporter): void {
  reporter = next;
}

export const reportError: ErrorReporter = (error, during) => reporter(error, during);

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | null)?.then === 'function';
}

/** Runs a callback of the app's, and reports what it throws or rejects with. */
export function guarded(during: string, callback: () => unknown): void {
  try {
    const result = callback();
    if (isThenable(result)) result.then(undefined, (error) => reportError(error, during));
  } catch (error) {
    reportError(error, during);
  }
}
