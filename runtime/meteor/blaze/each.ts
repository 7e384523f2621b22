/**
 * `#each`. A row lives as long as its key is in the list: a change updates it in place, and a new
 * order moves as few rows as it can. A cursor's changes cost only the rows that they touch.
 */
import { withComputation } from '../tracker/computation.ts';
import { Dependency } from '../tracker/index.ts';
import { Cell } from './cell.ts';
import { environment } from './environment.ts';
import { mountView, SelfUpdatingView } from './mount.ts';
import { Row, type List } from './row.ts';
import {
  entriesOf,
  isCursor,
  isSequence,
  longestOrderedRun,
  observe,
  type Entry,
  type Handle,
} from './sequence.ts';
import { firstNode, insert, nodeAfter, placeholder, remove } from './span.ts';
import { constant, View, type Content, type RenderFunction } from './view.ts';

interface Options {
  otherwise?: RenderFunction;
  variableName?: string;
  /** Makes the error for an argument that is no list. */
  complain?: (message: string) => Error;
}

const nothing = constant(() => null);

export class EachView extends SelfUpdatingView implements List {
  readonly variableName: string | undefined;
  readonly #source: unknown;
  readonly #content: RenderFunction;
  readonly #options: Options;
  readonly #sequence = new Cell();
  /** While there are rows, this is the very array of its members. */
  #rows: Row[] = [];
  /** The `else` block, while there are no rows. */
  #fallback: View | null = null;
  #handle: Handle | undefined;
  #waiting: (() => void)[] | null = null;
  #order: Dependency | null = null;

  constructor(source: unknown, content: RenderFunction, options: Options) {
    super('each', () => this.#renderOnce());
    this.#source = source;
    this.#content = content;
    this.#options = options;
    this.variableName = options.variableName;
  }

  protected override _begin(): void {
    this.#sequence.follow(this, this.#source);
  }

  _fill(): void {
    this._members = [placeholder()];
    this.autorun(() => {
      const sequence = this.#read();
      this.#handle?.stop();
      this.#handle = undefined;
      this.#change(() => this.#reconcile(isCursor(sequence) ? this.#observe(sequence) : entriesOf(sequence)));
    });
    this._started = [];
  }

  /** Rows are renumbered once a flush, however many came and went, and only if some row asks. */
  _watchIndexes(): void {
    if (this.#order || this._once) return;
    const order = (this.#order = new Dependency());
    withComputation(null, () =>
      this.autorun(() => {
        order.depend();
        this.#rows.forEach((row, index) => row._number(index));
      }),
    );
  }

  override _stopContent(): void {
    this.#handle?.stop();
    this.#fallback?._destroy();
    for (const row of this.#rows) row._destroy();
    super._stopContent();
  }

  #read(): unknown {
    const sequence = this.#sequence.get();
    if (isSequence(sequence)) return sequence;
    const given = typeof sequence === 'object' ? 'an object' : `a ${typeof sequence}`;
    const message = `{{#each}} currently only accepts arrays, cursors, iterables or falsey values. It was given ${given}.`;
    throw this.#options.complain?.(message) ?? new Error(message);
  }

  #renderOnce(): Content {
    const entries = entriesOf(this.#read());
    if (entries.length === 0) return this.#options.otherwise?.call(this);
    return entries.map(([key, item], index) => new Row(this, key, item, index, this.#content));
  }

  #observe(cursor: Parameters<typeof observe>[0]): Entry[] {
    const { entries, handle } = observe(cursor, {
      added: (key, item, index) => this.#change(() => this.#add(key, item, index)),
      changed: (_, item, index) => this.#change(() => this.#rows[index]!._show(item), false),
      moved: (from, to) => this.#change(() => this.#move(from, to)),
      removed: (index) => this.#change(() => this.#remove(index)),
      cleared: () => this.#change(() => this.#show([])),
    });
    this.#handle = handle;
    return entries;
  }

  /** A row's callbacks may write to the very list that is being shown. Such changes wait their turn. */
  #change(apply: () => void, reorders = true): void {
    if (this.#waiting) return void this.#waiting.push(apply);
    const waiting = (this.#waiting = [apply]);
    try {
      withComputation(null, () => {
        for (const next of waiting) if (!this.isDestroyed) next();
      });
    } finally {
      this.#waiting = null;
    }
    if (reorders || waiting.length > 1) this.#order?.changed();
    if (this.isRendered) environment.updated?.(this);
  }

  /** A row that fails after the first render is left blank, so that the others keep their indexes. */
  #mount<V extends View>(view: V): V {
    try {
      mountView(view, this, this._host);
    } catch (error) {
      view._destroy();
      if (!this.isRendered) throw error;
      view._members = [placeholder()];
      environment.reportError(error, '{{#each}}');
    }
    if (this.isDestroyed) view._destroy();
    // If a later row fails in the first render, this one is not among the rows yet, and must still end.
    else if (!this.isRendered) this._started.push(view);
    return view;
  }

  #add(key: unknown, item: unknown, index: number): void {
    const row = this.#mount(new Row(this, key, item, index, this.#content));
    if (this.#rows.length === 0) return this.#show([row]);
    if (this._placed) this.#put(row, this.#nodeAt(index), true);
    this.#rows.splice(index, 0, row);
  }

  #move(from: number, to: number): void {
    if (from === to) return;
    const row = this.#rows.splice(from, 1)[0]!;
    if (this._placed) this.#put(row, this.#nodeAt(to), false);
    this.#rows.splice(to, 0, row);
  }

  #remove(index: number): void {
    if (this.#rows.length === 1) return this.#show([]);
    const row = this.#rows[index]!;
    row._destroy();
    remove(row);
    this.#rows.splice(index, 1);
  }

  #nodeAt(index: number): Node | null {
    for (let row; (row = this.#rows[index]); index++) {
      const node = firstNode(row);
      if (node.parentNode === this._host) return node;
    }
    return nodeAfter(this);
  }

  #put(row: Row, next: Node | null, isNew: boolean): void {
    insert(row, this._host, next, isNew ? 'insertElement' : 'moveElement');
    if (isNew) row._announce();
  }

  /** Replaces all that is shown with new rows, or with the `else` block. */
  #show(rows: Row[]): void {
    if (rows.length === 0 && this.#fallback) return;
    this.#fallback?._destroy();
    for (const row of this.#rows) row._destroy();
    this.#fallback =
      rows.length > 0 ? null : this.#mount(new View('each_else', this.#options.otherwise ?? nothing));
    this.#rows = rows;
    this._replace(this.#fallback ? [this.#fallback] : rows);
  }

  #reconcile(entries: Entry[]): void {
    const old = this.#rows;
    const byKey = new Map<unknown, Row>();
    for (let index = old.length - 1; index >= 0; index--) {
      old[index]!._index = index;
      byKey.set(old[index]!._key, old[index]!);
    }
    const found = entries.map(([key]) => {
      const row = byKey.get(key);
      byKey.delete(key);
      return row;
    });
    const kept = new Set(found.filter((row) => row !== undefined));
    const unmoved = longestOrderedRun([...kept], (row) => row._index);
    for (const row of old) if (!kept.has(row)) row._destroy();
    const rows = entries.map(([key, item], index) => {
      found[index]?._show(item);
      return found[index] ?? this.#mount(new Row(this, key, item, index, this.#content));
    });
    if (kept.size === 0) return this.#show(rows);

    for (const row of old) if (!kept.has(row)) remove(row);
    const placed = this._placed;
    const lastUnmoved = rows.findLast((row) => unmoved.has(row))!;
    this._members = this.#rows = rows;
    if (!placed) return;
    const end = this._host.insertBefore(placeholder(), nodeAfter(lastUnmoved));
    let waiting: Row[] = [];
    const putWaiting = (next: Node) => {
      for (const row of waiting) this.#put(row, next, !kept.has(row));
      waiting = [];
    };
    for (const row of rows) {
      if (!unmoved.has(row)) waiting.push(row);
      else if (waiting.length > 0 && firstNode(row).parentNode === this._host) putWaiting(firstNode(row));
    }
    putWaiting(end);
    end.remove();
  }
}
