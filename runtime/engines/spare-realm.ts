import type { Realm } from './realm-engine.ts';

/** Keeps one realm that has loaded the runtime and waits for a program, so that a restart need not wait for that. */
export class SpareRealm {
  readonly #launch: (script: string) => Realm;
  /** The runtime that the next start is expected to need. */
  #script: string | null = null;
  #realm: Realm | null = null;

  constructor(launch: (script: string) => Realm) {
    this.#launch = launch;
  }

  /** Gives the spare for `script`, which stays here. With no `script`, for the last one. */
  prepare(script = this.#script): Realm | null {
    if (script !== this.#script) this.discard();
    this.#script = script;
    return script === null ? null : (this.#realm ??= this.#launch(script));
  }

  take(script: string): Realm {
    const realm = this.prepare(script)!;
    this.#realm = null;
    return realm;
  }

  discard(): void {
    this.#realm?.wire.close();
    this.#realm = this.#script = null;
  }
}
