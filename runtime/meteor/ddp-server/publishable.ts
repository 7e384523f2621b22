/** What a publication may return: anything that can stream one collection's documents. */
import type { Fields } from '../ddp-common/documents.ts';

/**
 * Where a cursor sends its documents. Ids are as on the wire, and fields never include `_id`.
 *
 * Nothing is copied: the server keeps the objects, so they must never change afterwards. Hand the
 * *same* `fields` object to each subscriber in turn, and its frame is serialised only once.
 */
export interface DocumentSink {
  added(id: string, fields: Fields): void;
  /** A field set to `undefined` is cleared. */
  changed(id: string, fields: Fields): void;
  removed(id: string): void;
}

export interface PublishableCursor {
  _getCollectionName(): string;
  /** Sends the current documents before it returns, then each change. Returns the way to stop. */
  _publishTo(sink: DocumentSink): () => void;
}

export function isPublishable(value: unknown): value is PublishableCursor {
  return typeof (value as Partial<PublishableCursor> | null)?._publishTo === 'function';
}
