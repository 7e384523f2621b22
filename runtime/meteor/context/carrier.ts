/**
 * Carries the context through one call of an async function. The compiler turns `await x` into
 * `carrier.resume(await carrier.pause(x))`, resumes at each `catch` and `finally`, and pauses when
 * the function ends. Both steps do nothing when repeated.
 */
import { type Context, currentContext, swapContext } from './context.ts';

type Step = (value?: unknown) => unknown;
type Steps = Partial<Record<'next' | 'return' | 'throw', Step>>;

export class Carrier {
  /** While running, the context to give back. While paused, the function's own. */
  private other: Context = currentContext();
  private running = true;

  pause<Value>(value?: Value): Value | undefined {
    if (this.running) this.swap();
    return value;
  }

  resume<Value>(value?: Value): Value | undefined {
    if (!this.running) this.swap();
    return value;
  }

  /** `for await` and `yield*` wait where no code can be put: after each call to their iterator. */
  iterate(source: Record<symbol, (() => Steps) | undefined>): unknown {
    const kind = source?.[Symbol.asyncIterator] ? Symbol.asyncIterator : Symbol.iterator;
    const iterator = source?.[kind]?.();
    if (!iterator) return source;
    const steps: Steps = {};
    for (const name of ['next', 'return', 'throw'] as const) {
      const step = iterator[name];
      if (!step) continue;
      steps[name] = (...args) => {
        this.resume();
        try {
          return step.apply(iterator, args);
        } finally {
          this.pause();
        }
      };
    }
    return { [kind]: () => steps };
  }

  private swap(): void {
    this.other = swapContext(this.other);
    this.running = !this.running;
  }
}
