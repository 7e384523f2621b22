/** A template's values may be promises. What waits for one goes on where it left off. */
import { isPromise } from '../blaze/cell.ts';
import { environment } from '../blaze/environment.ts';
import { currentView, withView } from '../blaze/view.ts';
import { currentComputation, withComputation } from '../tracker/computation.ts';

export type Eventual<T> = T | PromiseLike<T>;

/** Calls `next` with the value: now, or later with the same current view and computation. */
export function after<T, R>(value: Eventual<T>, next: (value: T) => Eventual<R>): Eventual<R> {
  if (!isPromise(value)) return next(value);
  const [view, computation] = [currentView(), currentComputation()];
  return value.then((settled) =>
    withComputation(computation, () => withView(view, () => next(settled as T))),
  );
}

/** The values as they are, or a promise of them if any is a promise. */
export function all<T>(values: Eventual<T>[]): Eventual<T[]> {
  return values.some(isPromise) ? Promise.all(values) : (values as T[]);
}

/** Calls `show` with what a promise gives, unless the running computation is out of date by then. */
export function whenSettled<T>(promise: PromiseLike<T>, show: (value: T) => void): void {
  let current = true;
  currentComputation()?.onInvalidate(() => (current = false));
  promise.then(
    (value) => current && show(value),
    (error) => current && environment.reportError(error, 'template helper'),
  );
}
