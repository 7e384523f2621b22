/**
 * One reactive value that may come from a promise. It is pending only until it first settles.
 * After that it holds whatever settled last, as in Blaze: promises are not put in order.
 */
import { Dependency } from '../tracker/index.ts';
import { withView, type View } from './view.ts';

type State = 'pending' | 'resolved' | 'rejected';
type Convert = (value: unknown) => unknown;

export const isPromise = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | null)?.then === 'function';

/** An object may have been changed in place, so it always counts as new. */
const isPrimitive = (value: unknown) =>
  value === null || (typeof value !== 'object' && typeof value !== 'function');

export class Cell extends Dependency {
  #state: State = 'pending';
  #value: unknown;

  /** The value, or `undefined` while pending or rejected. */
  get(): unknown {
    this.depend();
    return this.#value;
  }

  is(state: State): boolean {
    this.depend();
    return this.#state === state;
  }

  set(value: unknown, state: State = 'resolved'): this {
    if (state === this.#state && value === this.#value && isPrimitive(value)) return this;
    this.#state = state;
    this.#value = value;
    this.changed();
    return this;
  }

  /** Takes a value now, or what a promise gives later. A view rendered to a string cannot wait. */
  take(view: View, value: unknown, convert?: Convert): void {
    if (!isPromise(value)) this.set(convert ? convert(value) : value);
    else {
      value.then(
        (settled) => view._once || this.take(view, settled, convert),
        () => view._once || this.set(undefined, 'rejected'),
      );
    }
  }

  /** Keeps the cell at what `source` gives for as long as `view` lives. `source` sees the view's parent. */
  follow(view: View, source: unknown, convert?: Convert): void {
    if (typeof source !== 'function') return this.take(view, source, convert);
    const read = () => this.take(view, withView(view.parentView, source as () => unknown), convert);
    if (view._once) read();
    else view.autorun(read);
  }
}
