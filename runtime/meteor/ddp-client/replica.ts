/**
 * A client's copy of one collection. It always knows the server's version of each document, and
 * shows that version, except where a stub has written one and the server has not yet answered.
 * A rollback is nothing more than showing the server's version again.
 */
import { withChange, type Fields } from '../ddp-common/documents.ts';
import { EJSON } from '../ejson/index.ts';
import type { JsonObject } from '../host.ts';
import type { CachedCollection } from '../tools.ts';
import type { Store } from './store.ts';

/** A document that shows what stubs wrote. */
export interface Guess {
  /** The methods that have yet to be settled. */
  writers: Set<string>;
  /** The server's version, as it was before the oldest of them. */
  base: Fields | null;
}

export const toJson = (fields: Fields | null): JsonObject | null =>
  fields && (EJSON.toJSONValue(fields) as JsonObject);

export class Replica {
  readonly name: string;
  /** `null` until the app declares the collection. */
  store: Store | null = null;
  readonly #server = new Map<string, Fields>();
  readonly #guesses = new Map<string, Guess>();
  /** Ids for which the store may differ from the server. */
  readonly #stale = new Set<string>();

  constructor(name: string) {
    this.name = name;
  }

  serverVersion(id: string): Fields | null {
    return this.#server.get(id) ?? null;
  }

  /** Takes `added` and `changed` alike, since a server without a merge box mixes them up. `null` removes. */
  receive(id: string, change: Fields | null): void {
    if (change) this.#server.set(id, withChange(this.#server.get(id) ?? {}, change));
    else this.#server.delete(id);
    this.#stale.add(id);
  }

  /** A new session will send everything afresh. */
  forget(): void {
    for (const id of this.store?.ids() ?? []) this.#stale.add(id);
    this.#server.clear();
  }

  guess(id: string, methodId: string, before: Fields | null): Guess {
    let guess = this.#guesses.get(id);
    if (!guess) this.#guesses.set(id, (guess = { writers: new Set(), base: before }));
    guess.writers.add(methodId);
    return guess;
  }

  release(id: string, methodId: string): void {
    const guess = this.#guesses.get(id);
    if (!guess?.writers.delete(methodId)) return;
    guess.base = this.serverVersion(id);
    if (guess.writers.size === 0) this.#guesses.delete(id);
    this.#stale.add(id);
  }

  /** Brings the store up to date, and says whether there was anything to do. */
  show(): boolean {
    if (this.#stale.size === 0) return false;
    const ids = [...this.#stale].filter((id) => !this.#guesses.has(id));
    this.#stale.clear();
    if (ids.length > 0) this.store?.show(new Map(ids.map((id) => [id, this.serverVersion(id)])));
    return true;
  }

  attach(store: Store): void {
    this.store = store;
    for (const id of this.#server.keys()) this.#stale.add(id);
  }

  describe(): CachedCollection {
    const { store } = this;
    const documents = [...(store?.ids() ?? this.#server.keys())].map((id) => ({
      id,
      fields: toJson(store ? store.get(id) : this.serverVersion(id)) ?? {},
    }));
    return { name: this.name, documents, optimistic: [...this.#guesses.keys()] };
  }
}
