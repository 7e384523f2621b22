/** Makes promise callbacks and timers run in the context that scheduled them. */
import { bindContext, currentContext } from './context.ts';

type Callable = (this: unknown, ...args: unknown[]) => unknown;

const wrappers = new WeakSet<Callable>();

/** Wraps `owner[name]` so that its first `count` arguments are bound to the caller's context. */
function follow(owner: object | undefined, name: string, count: number): void {
  const methods = owner as Record<string, Callable | undefined> | undefined;
  const original = methods?.[name];
  if (!methods || !original || wrappers.has(original)) return;
  const wrapper: Callable = function (...args) {
    for (let index = 0; index < count && currentContext(); index++) {
      if (typeof args[index] === 'function') args[index] = bindContext(args[index] as Callable);
    }
    return original.apply(this, args);
  };
  // Node keeps the promise form of each timer on the function itself.
  Object.defineProperties(wrapper, Object.getOwnPropertyDescriptors(original));
  wrappers.add(wrapper);
  methods[name] = wrapper;
}

/** Boot calls this once for its realm. A second call changes nothing. */
export function followCallbacks(): void {
  follow(Promise.prototype, 'then', 2);
  for (const name of ['setTimeout', 'setInterval', 'setImmediate', 'queueMicrotask']) {
    follow(globalThis, name, 1);
  }
  follow(globalThis.process, 'nextTick', 1);
}
