import type { Listenable, Unsubscribe } from './engine.ts';

/** Calls listeners in the order in which they were added. One that throws does not stop the rest. */
export class Emitter<Events> implements Listenable<Events> {
  #listeners: { [Name in keyof Events]?: readonly ((event: Events[Name]) => void)[] } = {};

  on<Name extends keyof Events>(name: Name, listener: (event: Events[Name]) => void): Unsubscribe {
    this.#listeners[name] = [...(this.#listeners[name] ?? []), listener];
    return () => {
      this.#listeners[name] = this.#listeners[name]?.filter((other) => other !== listener);
    };
  }

  emit<Name extends keyof Events>(name: Name, event: Events[Name]): void {
    for (const listener of this.#listeners[name] ?? []) {
      try {
        listener(event);
      } catch (error) {
        console.error(error);
      }
    }
  }

  protected forgetListeners(): void {
    this.#listeners = {};
  }
}
