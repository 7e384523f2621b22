/** Bridges between functions that take a callback and functions that give a promise. */
import { bindEnvironment } from './environment.ts';
import { reportError } from './report.ts';

type Callable = (this: unknown, ...args: unknown[]) => unknown;

export type Callback<Result = unknown> = (error?: unknown, result?: Result) => unknown;

/** Splits off the last argument, if it is a function. */
export function takeCallback(args: unknown[]): [args: unknown[], callback: Callback | undefined] {
  const last = args.at(-1);
  return typeof last === 'function' ? [args.slice(0, -1), last as Callback] : [args, undefined];
}

/** Hands the outcome of a promise to an `(error, result)` callback. */
export function deliver<Result>(promise: PromiseLike<Result>, callback: Callback<Result>): void {
  const bound = bindEnvironment(callback);
  promise.then((result) => bound(undefined, result), bound);
}

/**
 * ### Meteor.promisify
 *
 * `Meteor.promisify(fn, [thisArg], [errorFirst])` turns a function whose last argument is a callback
 * into one that gives a promise.
 */
export function promisify(callable: Callable, thisArg?: unknown, errorFirst = true): Callable {
  return function (...args) {
    return new Promise((resolve, reject) => {
      const callback = (first: unknown, second: unknown): void => {
        const [error, result] = errorFirst ? [first, second] : [second, first];
        if (error) reject(error);
        else resolve(result);
      };
      callable.call(thisArg ?? this, ...args.filter((arg) => arg !== undefined), callback);
    });
  };
}

/**
 * ### Meteor.wrapAsync
 *
 * `Meteor.wrapAsync(fn, [thisArg])` binds the callback of `fn` to the environment, and logs the error
 * when no callback is given. It never blocks: use `Meteor.promisify` to wait for the result.
 */
export function wrapAsync(callable: Callable, thisArg?: unknown): Callable {
  const logError: Callback = (error) => error && reportError(error, 'callback of async function');
  return function (...given) {
    const [args, callback] = takeCallback(
      given.slice(0, given.findLastIndex((arg) => arg !== undefined) + 1),
    );
    return callable.call(thisArg ?? this, ...args, bindEnvironment(callback ?? logError));
  };
}
