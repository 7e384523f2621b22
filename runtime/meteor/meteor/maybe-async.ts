/** For work that the classic dialect needs at once, and that may have to wait for an app's async hook. */
import { isThenable } from './report.ts';

export type MaybeAsync<Value> = Value | Promise<Value>;

/** Like `then`, but waits only if there is something to wait for. */
export function andThen<Value, Result>(
  value: MaybeAsync<Value>,
  next: (value: Value) => MaybeAsync<Result>,
): MaybeAsync<Result> {
  return isThenable(value) ? Promise.resolve(value as Promise<Value>).then(next) : next(value);
}

/** Like `every`, one item at a time. */
export function everyInTurn<Item>(items: Item[], test: (item: Item) => unknown): MaybeAsync<boolean> {
  if (items.length === 0) return true;
  return andThen(test(items[0] as Item), (passed) => Boolean(passed) && everyInTurn(items.slice(1), test));
}

/** The form that always gives a promise, and never throws. */
export function asAsync<Args extends unknown[], Result>(
  work: (...args: Args) => MaybeAsync<Result>,
): (...args: Args) => Promise<Result> {
  return async (...args) => work(...args);
}
