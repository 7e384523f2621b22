/** Values that follow one piece of work, such as a method call, through all that it awaits. */
import { bindContext, ContextVariable } from '../context/index.ts';
import { reportError } from './report.ts';

/**
 * ### Meteor.EnvironmentVariable
 *
 * `variable.withValue(value, fn)` runs `fn`. Inside it, and in all that it awaits, `variable.get()`
 * is `value`. Other work that runs meanwhile does not see it.
 */
export class EnvironmentVariable<Value = unknown> {
  readonly #slot = new ContextVariable<Value | null>();

  get(): Value | null | undefined {
    return this.#slot.get();
  }

  getOrNullIfOutsideFiber(): Value | null | undefined {
    return this.get();
  }

  withValue<Result>(value: Value | null, work: () => Result): Result {
    return this.#slot.run(value, work);
  }
}

/**
 * ### Meteor.bindEnvironment
 *
 * `Meteor.bindEnvironment(fn, [onException], [thisArg])` gives a function that runs `fn` with every
 * environment variable as it is now. What `fn` throws goes to `onException`, or to the log.
 */
export function bindEnvironment<Args extends unknown[], Result>(
  callback: (...args: Args) => Result,
  onException?: string | ((error: unknown) => void) | null,
  thisArg?: unknown,
): (...args: Args) => Result | undefined {
  if (onException && typeof onException !== 'string' && typeof onException !== 'function') {
    throw new Error(
      'onException argument must be a function, string or undefined for Meteor.bindEnvironment().',
    );
  }
  return bindContext((...args: Args) => {
    try {
      return callback.apply(thisArg, args);
    } catch (error) {
      if (typeof onException === 'function') onException(error);
      else reportError(error, onException || 'callback of async function');
      return undefined;
    }
  });
}
