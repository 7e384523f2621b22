/**
 * The callbacks of `observe` and `observeChanges`, as listeners to a live query. Each callback is
 * given its own copy of a document. What a callback returns is passed on, so that it can be awaited.
 */
import type { Fields } from '../ddp-common/documents.ts';
import type { DocumentSink } from '../ddp-server/publishable.ts';
import { EJSON } from '../ejson/index.ts';
import { changedFields, fieldsOf } from './changes.ts';
import type { Listener } from './live-query.ts';
import type { Row } from './query.ts';
import type { Document, Id } from './types.ts';

/** Give `added` or `addedAt`, and so on. The forms with positions make the observer ordered. */
export interface ObserveCallbacks {
  added?(document: Document): unknown;
  /** `before` is the id of the next document, or `null` at the end. */
  addedAt?(document: Document, atIndex: number, before: Id | null): unknown;
  changed?(newDocument: Document, oldDocument: Document): unknown;
  changedAt?(newDocument: Document, oldDocument: Document, atIndex: number): unknown;
  removed?(oldDocument: Document): unknown;
  removedAt?(oldDocument: Document, atIndex: number): unknown;
  movedTo?(document: Document, fromIndex: number, toIndex: number, before: Id | null): unknown;
  /** Leaves out the calls for the documents that are there already. */
  _suppress_initial?: boolean;
}

export interface ObserveChangesCallbacks {
  added?(id: Id, fields: Fields): unknown;
  addedBefore?(id: Id, fields: Fields, before: Id | null): unknown;
  /** A field that was removed is `undefined`. */
  changed?(id: Id, fields: Fields): unknown;
  movedBefore?(id: Id, before: Id | null): unknown;
  removed?(id: Id): unknown;
  _suppress_initial?: boolean;
}

export interface Observer {
  ordered: boolean;
  suppressInitial: boolean;
  listener: Listener;
}

const idOf = (row: Row): Id => EJSON.clone(row.document._id as Id);
const idOrEnd = (row: Row | undefined): Id | null => (row ? idOf(row) : null);

function onlyOne<Callbacks>(
  callbacks: Callbacks,
  a: keyof Callbacks & string,
  b: keyof Callbacks & string,
): void {
  if (callbacks[a] && callbacks[b]) throw new Error(`Please specify only one of ${a}() and ${b}()`);
}

/** `present` makes the copy that a callback sees. */
export function documentObserver(on: ObserveCallbacks, present: (document: Document) => Document): Observer {
  onlyOne(on, 'added', 'addedAt');
  onlyOne(on, 'changed', 'changedAt');
  onlyOne(on, 'removed', 'removedAt');
  return {
    ordered: Boolean(on.addedAt ?? on.changedAt ?? on.removedAt ?? on.movedTo),
    suppressInitial: Boolean(on._suppress_initial),
    listener: {
      added: ({ document }, index, next) =>
        on.addedAt ? on.addedAt(present(document), index, idOrEnd(next)) : on.added?.(present(document)),
      changed: ({ document }, old, index) =>
        on.changedAt
          ? on.changedAt(present(document), present(old), index)
          : on.changed?.(present(document), present(old)),
      moved: ({ document }, from, to, next) => on.movedTo?.(present(document), from, to, idOrEnd(next)),
      removed: ({ document }, index) =>
        on.removedAt ? on.removedAt(present(document), index) : on.removed?.(present(document)),
    },
  };
}

export function changesObserver(on: ObserveChangesCallbacks): Observer {
  onlyOne(on, 'added', 'addedBefore');
  const fields = (row: Row): Fields => EJSON.clone(fieldsOf(row.document));
  return {
    ordered: Boolean(on.addedBefore ?? on.movedBefore),
    suppressInitial: Boolean(on._suppress_initial),
    listener: {
      added: (row, _, next) =>
        on.addedBefore
          ? on.addedBefore(idOf(row), fields(row), idOrEnd(next))
          : on.added?.(idOf(row), fields(row)),
      changed: (row, old) => on.changed?.(idOf(row), EJSON.clone(changedFields(old, row.document))),
      moved: (row, _from, _to, next) => on.movedBefore?.(idOf(row), idOrEnd(next)),
      removed: (row) => on.removed?.(idOf(row)),
    },
  };
}

/** What `{{#each}}` needs to know of a list, and no more: nothing is copied for a row that moves or goes. */
export interface ListCallbacks {
  /** `key` is the document's `_id` as a string. */
  added(key: string, document: Document, index: number): void;
  changed(key: string, document: Document, index: number): void;
  moved(from: number, to: number): void;
  removed(index: number): void;
  /** Every row went at once. */
  cleared(): void;
}

export function listObserver(on: ListCallbacks, present: (document: Document) => Document): Observer {
  return {
    ordered: true,
    suppressInitial: false,
    listener: {
      added: (row, index) => on.added(row.key, present(row.document), index),
      changed: (row, _, index) => on.changed(row.key, present(row.document), index),
      moved: (_, from, to) => on.moved(from, to),
      removed: (_, index) => on.removed(index),
      cleared: () => on.cleared(),
    },
  };
}

/** Subscribers that share a live query are given the same objects, so that each frame is made only once. */
const addedFields = new WeakMap<Row, Fields>();
const updatedFields = new WeakMap<Row, Fields>();

function once(cache: WeakMap<Row, Fields>, row: Row, make: () => Fields): Fields {
  let fields = cache.get(row);
  if (!fields) cache.set(row, (fields = make()));
  return fields;
}

export function sinkListener(sink: DocumentSink): Listener {
  return {
    added: (row) =>
      sink.added(
        row.key,
        once(addedFields, row, () => fieldsOf(row.document)),
      ),
    changed: (row, old) =>
      sink.changed(
        row.key,
        once(updatedFields, row, () => changedFields(old, row.document)),
      ),
    moved: () => {},
    removed: (row) => sink.removed(row.key),
  };
}
