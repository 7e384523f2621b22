/**
 * ## ReactiveVar
 *
 * `import { ReactiveVar } from 'meteor/reactive-var'`. One reactive value of any kind.
 */
import { Dependency } from '../tracker/index.ts';

/** An object may have been changed in place, so it never counts as the same. */
function isSamePrimitive(a: unknown, b: unknown): boolean {
  return a === b && (a === null || (typeof a !== 'object' && typeof a !== 'function'));
}

/** `new ReactiveVar(initial, [equals])`. `equals(old, next)` says when a `set` changes nothing. */
export class ReactiveVar<T = unknown> {
  curValue: T;
  readonly dep = new Dependency();
  readonly equalsFunc: ((a: T, b: T) => boolean) | undefined;

  constructor(initial: T, equals?: (a: T, b: T) => boolean) {
    this.curValue = initial;
    this.equalsFunc = equals;
  }

  /**
   * ### ReactiveVar.get
   *
   * `variable.get()` returns the value, and depends on it.
   */
  get(): T {
    this.dep.depend();
    return this.curValue;
  }

  /**
   * ### ReactiveVar.set
   *
   * `variable.set(value)` invalidates those who read it, unless `value` is the primitive it already holds.
   */
  set(value: T): void {
    if ((this.equalsFunc ?? isSamePrimitive)(this.curValue, value)) return;
    this.curValue = value;
    this.dep.changed();
  }

  toString(): string {
    return `ReactiveVar{${String(this.get())}}`;
  }
}
