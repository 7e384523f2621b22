/**
 * A query whose results are kept up to date, and which tells its listeners each difference.
 * Replaying what they hear gives exactly the results of a fresh query. A write never rescans the
 * collection: it costs one match, and a binary search if the order matters.
 */
import { sameFields } from './changes.ts';
import type { Entry, Query, Row } from './query.ts';
import type { Document } from './types.ts';

/** Rows are shared and never change. Positions are -1, and `next` is `undefined`, in an unordered query. */
export interface Listener {
  added(row: Row, index: number, next: Row | undefined): void;
  changed(row: Row, old: Document, index: number): void;
  moved(row: Row, from: number, to: number, next: Row | undefined): void;
  removed(row: Row, index: number): void;
  /** If given, it is called in place of `removed` for each row when all rows go at once. */
  cleared?(): void;
}

/** A document's new state; `null` when it is gone. */
export type Change = [key: string, entry: Entry | null];

type Announce = (event: (listener: Listener) => void) => void;

export class LiveQuery {
  readonly #query: Query;
  readonly #announce: Announce;
  /** Every match, those outside `skip` and `limit` too, so that one can step in when another leaves. */
  readonly #matches = new Map<string, Row>();
  /** The same rows in order, when order matters. */
  readonly #sorted: Row[] | null;

  constructor(query: Query, ordered: boolean, entries: Iterable<Entry>, announce: Announce) {
    this.#query = query;
    this.#announce = announce;
    const rows = query.matches(entries);
    for (const row of rows) this.#matches.set(row.key, row);
    this.#sorted = ordered || query.isWindow ? rows : null;
  }

  results(): Row[] {
    return this.#sorted?.slice(this.#query.start, this.#query.end) ?? [...this.#matches.values()];
  }

  /** Forgets every row and says nothing. Returns whether the results had any. */
  clear(): boolean {
    const had = this.#matches.size > this.#query.start;
    this.#matches.clear();
    this.#sorted?.splice(0);
    return had;
  }

  apply(changes: readonly Change[]): void {
    let window: Row[] | undefined;
    for (const [key, entry] of changes) {
      const old = this.#matches.get(key);
      const row = entry && this.#query.rowOf(entry);
      if (!old && !row) continue;
      if (this.#query.isWindow) window ??= this.results();
      if (row) this.#matches.set(key, row);
      else this.#matches.delete(key);
      const from = old ? this.#indexOf(old) : -1;
      const to = this.#reposition(from, row);
      if (window) continue;
      const next = this.#sorted?.[to + 1];
      if (old && row) this.#announceUpdate(old, row, from, to, next);
      else if (row) this.#announce((listener) => listener.added(row, to, next));
      else this.#announce((listener) => listener.removed(old!, from));
    }
    if (window) this.#announceWindow(window, this.results());
  }

  /** The index of the first row that does not come before `row`. */
  #search(sorted: Row[], row: Row): number {
    let low = 0;
    for (let high = sorted.length; low < high;) {
      const middle = (low + high) >> 1;
      if (this.#query.order(sorted[middle]!, row) < 0) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  #indexOf(row: Row): number {
    if (!this.#sorted) return -1;
    const index = this.#search(this.#sorted, row);
    // An app's own comparator need not be consistent.
    return this.#sorted[index] === row ? index : this.#sorted.indexOf(row);
  }

  /** Takes out the row at `from`, if any, and puts in `row`, if any. Returns where it went. */
  #reposition(from: number, row: Row | null): number {
    const sorted = this.#sorted;
    if (!sorted) return -1;
    if (row && from >= 0 && this.#query.order(sorted[from]!, row) === 0) {
      sorted[from] = row;
      return from;
    }
    if (from >= 0) sorted.splice(from, 1);
    if (!row) return -1;
    const to = this.#search(sorted, row);
    sorted.splice(to, 0, row);
    return to;
  }

  #announceUpdate(old: Row, row: Row, from: number, to: number, next: Row | undefined): void {
    if (!sameFields(old.document, row.document)) {
      this.#announce((listener) => listener.changed(row, old.document, from));
    }
    if (from !== to) this.#announce((listener) => listener.moved(row, from, to, next));
  }

  /** Tells only the net change, so that no row passes through a window during one write. */
  #announceWindow(before: Row[], after: Row[]): void {
    const shown: Row[] = [];
    const replaced = new Map<string, Row>();
    const fresh = new Set(after);
    for (const old of before) {
      const index = shown.length;
      if (fresh.delete(old)) shown.push(old);
      else if (fresh.has(this.#matches.get(old.key)!)) replaced.set(old.key, (shown[index] = old));
      else this.#announce((listener) => listener.removed(old, index));
    }
    // Untouched rows keep their order, so each new or written row has only to follow its predecessor.
    let at = 0;
    for (const row of after) {
      if (!fresh.has(row)) {
        at = shown.indexOf(row, at) + 1;
        continue;
      }
      const old = replaced.get(row.key);
      const from = old ? shown.indexOf(old) : -1;
      if (old) shown.splice(from, 1);
      const to = old && from < at ? at - 1 : at;
      const next = shown[to];
      shown.splice(to, 0, row);
      at = to + 1;
      if (old) this.#announceUpdate(old, row, from, to, next);
      else this.#announce((listener) => listener.added(row, to, next));
    }
  }
}
