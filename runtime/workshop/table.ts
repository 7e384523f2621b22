/** Documents by id, whose changes can be watched. A document is replaced, never changed in place. */
import { isDeepStrictEqual } from 'node:util';

export interface Change<Row> {
  kind: 'added' | 'changed' | 'removed';
  id: string;
  /** As it is now, or was when it was removed. */
  row: Row;
  /** Those that are news. */
  fields: Partial<Row>;
}

type Watcher<Row> = (change: Change<Row>) => void;

export class Table<Row extends object> {
  readonly name: string;
  readonly #rows: Map<string, Row>;
  /** By the id that they watch; `undefined` for all. */
  readonly #watchers = new Map<string | undefined, Set<Watcher<Row>>>();

  constructor(name: string, rows: Iterable<[string, Row]> = []) {
    this.name = name;
    this.#rows = new Map(rows);
  }

  /** In the order in which they were added. */
  get rows(): ReadonlyMap<string, Row> {
    return this.#rows;
  }

  put(id: string, row: Row): void {
    if (this.#rows.has(id)) return this.change(id, row);
    this.#rows.set(id, row);
    this.#tell({ kind: 'added', id, row, fields: row });
  }

  /** Does nothing if there is no such document, or nothing differs. */
  change(id: string, change: Partial<Row>): void {
    const before = this.#rows.get(id);
    if (!before) return;
    const news = Object.entries(change).filter(
      ([key, value]) => !isDeepStrictEqual(before[key as keyof Row], value),
    );
    if (news.length === 0) return;
    const fields = Object.fromEntries(news) as Partial<Row>;
    const row = { ...before, ...fields };
    this.#rows.set(id, row);
    this.#tell({ kind: 'changed', id, row, fields });
  }

  remove(id: string): void {
    const row = this.#rows.get(id);
    if (!row) return;
    this.#rows.delete(id);
    this.#tell({ kind: 'removed', id, row, fields: {} });
  }

  /** Hears each change from now on, to one document or to all. Returns a function that stops it. */
  watch(watcher: Watcher<Row>, id?: string): () => void {
    const watchers = this.#watchers.get(id) ?? new Set();
    this.#watchers.set(id, watchers.add(watcher));
    return () => {
      if (watchers.delete(watcher) && watchers.size === 0) this.#watchers.delete(id);
    };
  }

  #tell(change: Change<Row>): void {
    for (const key of [undefined, change.id]) {
      for (const watcher of this.#watchers.get(key) ?? []) watcher(change);
    }
  }
}
