/** A cursor is a handle on a query, not its results: each read runs the query again. */
import type { DocumentSink } from '../ddp-server/publishable.ts';
import { EJSON } from '../ejson/index.ts';
import { Tracker } from '../tracker/index.ts';
import { attempt } from './callback-queue.ts';
import type { Listener } from './live-query.ts';
import {
  changesObserver,
  documentObserver,
  type ListCallbacks,
  listObserver,
  type ObserveCallbacks,
  type ObserveChangesCallbacks,
  type Observer,
  sinkListener,
} from './observe.ts';
import { Query, type Row } from './query.ts';
import type { Table } from './table.ts';
import { checkedTransform } from './transform.ts';
import type { Document, FindOptions, Rules, Selector, Transform } from './types.ts';

/** What a cursor reads from. */
export interface CursorSource {
  readonly name: string | null;
  readonly table: Table;
  readonly rules: Rules;
}

export interface ObserveHandle {
  /** No callback is called after this. */
  stop(): void;
}

type Visitor<Result> = (document: Document, index: number, cursor: Cursor) => Result;

/**
 * `Mongo.Cursor`: what `find` returns. Reading one inside a computation makes the computation rerun
 * when the answer changes. Making one does not.
 */
export class Cursor {
  readonly collection: CursorSource;
  protected readonly query: Query;
  readonly #transform: Transform | null;
  /** False for `reactive: false`: such a cursor makes no dependency, and its observers hear of no change. */
  readonly #isLive: boolean;
  readonly #hidesId: boolean;

  constructor(collection: CursorSource, selector: Selector, options: FindOptions = {}) {
    const fields = options.projection ?? options.fields;
    this.collection = collection;
    this.query = new Query(selector, options, collection.rules);
    this.#transform = checkedTransform(options.transform);
    this.#isLive = collection.rules.mongodb || (options.reactive ?? true);
    this.#hidesId = fields?._id === 0 || fields?._id === false;
  }

  /** The matching documents, as copies. */
  fetch(): Document[] {
    return this.documents();
  }

  /** The number of matching documents. It reruns a computation only when one comes or goes. */
  count(): number {
    return this.#read(false).length;
  }

  /** Calls `callback` with each document, its index and this cursor. */
  forEach(callback: Visitor<unknown>, thisArg?: unknown): void {
    this.documents().forEach((document, index) => callback.call(thisArg, document, index, this));
  }

  /** Like `forEach`, and returns what the calls returned. */
  map<Result>(callback: Visitor<Result>, thisArg?: unknown): Result[] {
    return this.documents().map((document, index) => callback.call(thisArg, document, index, this));
  }

  async fetchAsync(): Promise<Document[]> {
    return this.documents();
  }

  async countAsync(): Promise<number> {
    return this.#read(false).length;
  }

  /** Waits for each call before it makes the next. */
  async forEachAsync(callback: Visitor<unknown>, thisArg?: unknown): Promise<void> {
    await this.mapAsync(callback, thisArg);
  }

  async mapAsync<Result>(callback: Visitor<Result>, thisArg?: unknown): Promise<Awaited<Result>[]> {
    const results: Awaited<Result>[] = [];
    for (const document of this.documents()) {
      results.push(await callback.call(thisArg, document, results.length, this));
    }
    return results;
  }

  [Symbol.iterator](): Iterator<Document> {
    return this.documents().values();
  }

  [Symbol.asyncIterator](): AsyncIterator<Document> {
    const iterator = this.documents().values();
    return { next: async () => iterator.next() };
  }

  /**
   * Calls back with whole documents: first for those that match now, then for each change.
   * An observer made inside a computation stops when that computation reruns or stops.
   */
  observe(callbacks: ObserveCallbacks): ObserveHandle {
    return this.start(documentObserver(callbacks, this.#present)).handle;
  }

  /** Like `observe`, but gives ids and only the fields that changed. */
  observeChanges(callbacks: ObserveChangesCallbacks): ObserveHandle {
    return this.start(changesObserver(callbacks)).handle;
  }

  /** Resolves once the first `added` calls have finished. */
  async observeAsync(callbacks: ObserveCallbacks): Promise<ObserveHandle> {
    return this.start(documentObserver(callbacks, this.#present)).ready;
  }

  async observeChangesAsync(callbacks: ObserveChangesCallbacks): Promise<ObserveHandle> {
    return this.start(changesObserver(callbacks)).ready;
  }

  getTransform(): Transform | null {
    return this.#transform;
  }

  /** The quick form of `observe` that `{{#each}}` uses. */
  _observeList(callbacks: ListCallbacks): ObserveHandle {
    return this.start(listObserver(callbacks, this.#present)).handle;
  }

  _getCollectionName(): string {
    if (!this.collection.name) throw new Error("Can't publish a cursor from a collection without a name.");
    return this.collection.name;
  }

  _publishTo(sink: DocumentSink): () => void {
    this.#requireId();
    const listener = sinkListener(sink);
    const { rows, stop } = this.watch(false, listener);
    for (const row of rows) listener.added(row, -1, undefined);
    return stop;
  }

  protected documents(): Document[] {
    return this.#read(true).map((row) => this.#present(row.document));
  }

  protected watch(ordered: boolean, listener: Listener): ReturnType<Table['watch']> {
    return this.collection.table.watch(this.query, ordered, listener);
  }

  protected start({ ordered, suppressInitial, listener }: Observer): {
    handle: ObserveHandle;
    ready: Promise<ObserveHandle>;
  } {
    if (!ordered && this.query.isWindow && !this.collection.rules.mongodb) {
      throw new Error(
        "Must use an ordered observe with skip or limit (i.e. 'addedBefore' for observeChanges or 'addedAt' for observe, instead of 'added').",
      );
    }
    this.#requireId();
    const { rows, stop } = this.watch(ordered, listener);
    if (!this.#isLive) stop();
    this.#computation?.onInvalidate(stop);
    const pending: Promise<unknown>[] = [];
    this.collection.table.queue.after(() => {
      if (suppressInitial) return;
      rows.forEach((row, index) => {
        const end = attempt(() => listener.added(row, index, undefined));
        if (end) pending.push(end);
      });
    });
    const handle = { stop };
    return { handle, ready: Promise.all(pending).then(() => handle) };
  }

  /** The server's database is never reactive. */
  get #computation(): typeof Tracker.currentComputation {
    return this.#isLive && !this.collection.rules.mongodb ? Tracker.currentComputation : null;
  }

  #requireId(): void {
    if (this.#hidesId) throw new Error('You may not observe a cursor with {fields: {_id: 0}}');
  }

  readonly #present = (document: Document): Document => {
    const copy = EJSON.clone(document);
    return this.#transform ? this.#transform(copy) : copy;
  };

  /** `contents` says whether the reader cares for fields and order, or only for which documents match. */
  #read(contents: boolean): Row[] {
    const computation = this.#computation;
    if (!computation) return this.query.results(this.collection.table.candidates(this.query.matcher.key));
    const rerun = (): void => computation.invalidate();
    const onContents = contents ? rerun : () => {};
    const listener = { added: rerun, removed: rerun, cleared: rerun, changed: onContents, moved: onContents };
    const { rows, stop } = this.watch(contents, listener);
    computation.onInvalidate(stop);
    return rows;
  }
}
