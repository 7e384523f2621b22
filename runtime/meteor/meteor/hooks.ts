/** A list of the app's callbacks, called in the order they were registered. */
import { guarded, reportError } from './report.ts';

export interface Stoppable {
  stop(): void;
}

export class Hooks<Args extends unknown[]> {
  readonly #entries = new Set<{ callback: (...args: Args) => unknown }>();

  /** @param name How a failure is reported, such as `onLogin`. */
  constructor(readonly name: string) {}

  register(callback: (...args: Args) => unknown): Stoppable {
    const entry = { callback };
    this.#entries.add(entry);
    return { stop: () => void this.#entries.delete(entry) };
  }

  /** Leaves out a callback that is registered, or stopped, on the way. */
  *[Symbol.iterator](): Iterator<(...args: Args) => unknown> {
    for (const entry of [...this.#entries]) if (this.#entries.has(entry)) yield entry.callback;
  }

  /** One that fails is reported, and does not stop the rest. */
  call(...args: Args): void {
    for (const callback of this) guarded(`${this.name} callback`, () => callback(...args));
  }

  /** Like `call`, but waits for each callback, and makes each its own arguments. */
  async callInTurn(args: () => Args): Promise<void> {
    for (const callback of this) {
      try {
        await callback(...args());
      } catch (error) {
        reportError(error, `${this.name} callback`);
      }
    }
  }
}
