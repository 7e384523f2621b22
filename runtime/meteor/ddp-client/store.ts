/**
 * The line between a connection and the collections that cache its data. The connection keeps the
 * server's version of every document and decides what should be on show; a store shows it.
 * Ids are as on the wire, and fields never include `_id`.
 */
import type { Fields } from '../ddp-common/documents.ts';

export interface Store {
  /** The ids of the documents on show. */
  ids(): Iterable<string>;
  /** A document on show, or `null`. The connection only reads it, and at once. */
  get(id: string): Fields | null;
  /**
   * Shows these whole documents; `null` removes one. An entry may equal what is on show, and then
   * observers hear nothing. The connection keeps the objects, so a store never changes them.
   */
  show(documents: ReadonlyMap<string, Fields | null>): void;
}

/** What `registerStore` gives back. */
export interface StoreLink {
  /**
   * Call this for each document that a stub inserts, changes or removes, from inside the stub.
   * `before` is the version that the write replaced, and must not change afterwards.
   */
  wrote(id: string, before: Fields | null): void;
}
