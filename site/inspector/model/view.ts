/** The frames that pass a filter. It reads only what is new, a few milliseconds at a time. */
import type { FrameFilter } from '../commands.ts';
import { plainLine } from './line.ts';
import { indexFrom, type FrameStore } from './store.ts';
import { isHeartbeat, type Entry } from './types.ts';

export function matcher(filter: FrameFilter): (entry: Entry) => boolean {
  const kinds = filter.kind.split(/[\s,]+/).filter(Boolean);
  const text = filter.text.trim();
  const pattern = text ? new RegExp(text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'), 'i') : null;
  const ofKind = (entry: Entry) =>
    kinds.length
      ? kinds.includes(entry.kind) || (entry.failed && kinds.includes('errors'))
      : filter.heartbeats || entry.injected || !isHeartbeat(entry.kind);
  return (entry) =>
    ofKind(entry) &&
    (!filter.client || entry.link.client === filter.client) &&
    (!filter.direction || entry.direction === filter.direction) &&
    (!filter.collection || entry.collection === filter.collection) &&
    (!filter.bookmarked || entry.bookmarked) &&
    (!pattern || pattern.test(entry.text) || pattern.test(plainLine(entry.line)));
}

export class FrameView {
  /** Oldest first. */
  readonly rows: Entry[] = [];
  /** How many rows have left the top, so that a list can hold its place. */
  shifted = 0;
  readonly #store: FrameStore;
  readonly #matches: (entry: Entry) => boolean;
  #next: number;

  constructor(store: FrameStore, matches: (entry: Entry) => boolean, from = 0) {
    this.#store = store;
    this.#matches = matches;
    this.#next = from;
  }

  /** Takes in frames before `until`, for about `budget` milliseconds. Returns whether it caught up. */
  advance(until = Infinity, budget = 8): boolean {
    const store = this.#store;
    const gone = indexFrom(this.rows, store.first);
    const kept = this.rows.slice(0, gone).filter(({ seq }) => store.get(seq));
    if (kept.length < gone) this.rows.splice(0, gone, ...kept);
    this.shifted += gone - kept.length;
    if (this.#next < store.first) {
      this.rows.push(...store.kept.filter((entry) => entry.seq >= this.#next && this.#matches(entry)));
      this.#next = store.first;
    }

    const deadline = performance.now() + budget;
    const end = Math.min(until, store.next);
    while (this.#next < end) {
      const entry = store.get(this.#next++)!;
      if (this.#matches(entry)) this.rows.push(entry);
      if ((entry.seq % 256 === 255 || entry.bytes > 10_000) && performance.now() > deadline) break;
    }
    return this.#next >= end;
  }
}
