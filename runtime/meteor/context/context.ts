/**
 * The current context. Whoever changes it puts it back before giving up the thread, so every task
 * and microtask starts with none, and nothing leaks from one piece of work into another.
 */

/** Never changed once made. `null` is the empty context. */
export type Context = ReadonlyMap<object, unknown> | null;

let current: Context = null;

export function currentContext(): Context {
  return current;
}

/** Makes `next` current, and returns the context that the caller must put back. */
export function swapContext(next: Context): Context {
  const previous = current;
  current = next;
  return previous;
}

function runIn<Result>(context: Context, work: () => Result): Result {
  const previous = swapContext(context);
  try {
    return work();
  } finally {
    current = previous;
  }
}

/** One slot of the context. */
export class ContextVariable<Value> {
  get(): Value | undefined {
    return current?.get(this) as Value | undefined;
  }

  /** `work`, and all that it goes on to await or schedule, sees `value`. */
  run<Result>(value: Value, work: () => Result): Result {
    return runIn(new Map(current).set(this, value), work);
  }
}

/** Gives a function that runs `callback` in the context of this moment, whoever calls it. */
export function bindContext<This, Args extends unknown[], Result>(
  callback: (this: This, ...args: Args) => Result,
): (this: This, ...args: Args) => Result {
  const context = current;
  return function (...args) {
    return runIn(context, () => callback.apply(this, args));
  };
}

/** Runs `work` with every variable unset: for work that outlives, or is no part of, its caller's. */
export function runOutsideContext<Result>(work: () => Result): Result {
  return runIn(null, work);
}
