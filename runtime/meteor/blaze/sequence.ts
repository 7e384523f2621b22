/** Reads what `#each` was given as a list of keyed items, and follows it if it is a cursor. */
import type { ListCallbacks, ObserveCallbacks } from '../minimongo/observe.ts';

export type Entry = [key: unknown, item: unknown];

export interface Handle {
  stop(): void;
}

interface Cursor {
  fetch(): unknown[];
  observe(callbacks: ObserveCallbacks): Handle;
  _observeList?(callbacks: ListCallbacks): Handle;
}

export function isCursor(value: unknown): value is Cursor {
  const cursor = value as Partial<Cursor> | null;
  return typeof cursor?.observe === 'function' && typeof cursor.fetch === 'function';
}

export function isSequence(value: unknown): boolean {
  return !value || isCursor(value) || (typeof value === 'object' && Symbol.iterator in value);
}

/** An object is known by its `_id`, or else by its index. Any other value is its own key. */
function keyOf(item: unknown, index: number): unknown {
  if (item === null || typeof item !== 'object') return typeof item === 'string' ? `"${item}` : item;
  if (!('_id' in item)) return `[${index}`;
  return typeof item._id === 'object' ? String((item._id as object | null)?.valueOf()) : item._id;
}

export function entriesOf(sequence: unknown): Entry[] {
  const items = isCursor(sequence) ? sequence.fetch() : sequence ? [...(sequence as Iterable<unknown>)] : [];
  return items.map((item, index) => [keyOf(item, index), item]);
}

/** The rows that a cursor has now. Later changes go to `on`. */
export function observe(cursor: Cursor, on: ListCallbacks): { entries: Entry[]; handle: Handle } {
  const entries: Entry[] = [];
  let started = false;
  const added: ListCallbacks['added'] = (key, item, index) => {
    if (started) on.added(key, item, index);
    else entries.splice(index, 0, [key, item]);
  };
  const handle =
    cursor._observeList?.({ ...on, added }) ??
    cursor.observe({
      addedAt: (item, index) => added(String(keyOf(item, index)), item, index),
      changedAt: (item, _, index) => on.changed(String(keyOf(item, index)), item, index),
      movedTo: (_, from, to) => on.moved(from, to),
      removedAt: (_, index) => on.removed(index),
    });
  started = true;
  return { entries, handle };
}

/** The longest run of `items`, not always adjacent, that is already in order. Those need not move. */
export function longestOrderedRun<T>(items: T[], rank: (item: T) => number): Set<T> {
  type Link = { item: T; previous: Link | undefined };
  const ends: Link[] = [];
  for (const item of items) {
    let [low, high] = [0, ends.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (rank(ends[middle]!.item) < rank(item)) low = middle + 1;
      else high = middle;
    }
    ends[low] = { item, previous: ends[low - 1] };
  }
  const run = new Set<T>();
  for (let link = ends.at(-1); link; link = link.previous) run.add(link.item);
  return run;
}
