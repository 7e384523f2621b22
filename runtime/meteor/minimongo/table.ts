/**
 * The documents of one collection, in the order of their insertion, and the live queries on them.
 * Every write goes through `commit`. A query that names an `_id` hears only of that document.
 */
import { CallbackQueue } from './callback-queue.ts';
import { type Change, type Listener, LiveQuery } from './live-query.ts';
import type { Entry, Query, Row } from './query.ts';
import type { Document } from './types.ts';

/** A document's wire id and its new state; `null` removes it. */
export type Write = [key: string, document: Document | null];

/** Lets the owner of a table take part in its writes. */
export interface WriteHooks {
  /** Called for each document just before it is written. It may refuse by throwing. */
  writing?(key: string, before: Document | null, after: Document | null): void;
  /** Called when the documents are written, before any observer hears of them. */
  written?(): void;
}

interface Watch {
  live: LiveQuery;
  listeners: Set<Listener>;
}

export class Table {
  readonly queue = new CallbackQueue();
  readonly #entries = new Map<string, Entry>();
  /** By the key that the query names, or `null`. */
  readonly #watches = new Map<string | null, Set<Watch>>();
  readonly #shared = new Map<string, Watch>();
  #serial = 0;
  /** While observers are paused: the keys written meanwhile. */
  #unannounced: Set<string> | null = null;

  keys(): Iterable<string> {
    return this.#entries.keys();
  }

  get(key: string): Document | null {
    return this.#entries.get(key)?.document ?? null;
  }

  /** The entries worth testing: all of them, or the one with `key`. */
  candidates(key: string | null): Iterable<Entry> {
    if (key === null) return this.#entries.values();
    const entry = this.#entries.get(key);
    return entry ? [entry] : [];
  }

  commit(writes: Iterable<Write>, hooks?: WriteHooks): void {
    const changes: Change[] = [];
    try {
      for (const [key, document] of writes) {
        const old = this.#entries.get(key);
        hooks?.writing?.(key, old?.document ?? null, document);
        const entry = document && { key, serial: old?.serial ?? this.#serial++, document };
        if (entry) this.#entries.set(key, entry);
        else this.#entries.delete(key);
        changes.push([key, entry]);
      }
    } finally {
      hooks?.written?.();
      if (this.#unannounced) for (const [key] of changes) this.#unannounced.add(key);
      else this.#announce(changes);
    }
  }

  /** Observers hear nothing until `resume`, and then only the net change. */
  pause(): void {
    this.#unannounced ??= new Set();
  }

  resume(): void {
    const keys = this.#unannounced ?? [];
    this.#unannounced = null;
    this.#announce(Array.from(keys, (key) => [key, this.#entries.get(key) ?? null]));
  }

  /**
   * Gives the present results, and from then on tells `listener` each difference. Watches that
   * give the same `shareKey` use one live query.
   */
  watch(
    query: Query,
    ordered: boolean,
    listener: Listener,
    shareKey?: string,
  ): { rows: Row[]; stop(): void } {
    const { key } = query.matcher;
    const watch = this.#shared.get(shareKey!) ?? this.#startWatch(query, ordered);
    if (shareKey !== undefined) this.#shared.set(shareKey, watch);
    watch.listeners.add(listener);
    const stop = (): void => {
      if (!watch.listeners.delete(listener) || watch.listeners.size) return;
      this.#shared.delete(shareKey!);
      const watches = this.#watches.get(key)!;
      watches.delete(watch);
      if (!watches.size) this.#watches.delete(key);
    };
    return { rows: watch.live.results(), stop };
  }

  #startWatch(query: Query, ordered: boolean): Watch {
    const { key } = query.matcher;
    const listeners = new Set<Listener>();
    const live = new LiveQuery(query, ordered, this.candidates(key), (event) => this.#tell(listeners, event));
    const watch = { live, listeners };
    this.#watches.set(key, (this.#watches.get(key) ?? new Set<Watch>()).add(watch));
    return watch;
  }

  /** Only those who listen now are told, and only if they still do when their turn comes. */
  #tell(listeners: Set<Listener>, event: (listener: Listener) => void): void {
    for (const listener of listeners) this.queue.add(() => listeners.has(listener) && event(listener));
  }

  #announce(changes: Change[]): void {
    if (!this.#watches.size || !changes.length) return;
    this.queue.after(() => {
      for (const { live, listeners } of this.#watches.get(null) ?? []) {
        const canClear = !this.#entries.size && [...listeners].every((listener) => listener.cleared);
        if (!canClear) live.apply(changes);
        else if (live.clear()) this.#tell(listeners, (listener) => listener.cleared!());
      }
      for (const change of changes) this.#watches.get(change[0])?.forEach(({ live }) => live.apply([change]));
    });
  }
}
