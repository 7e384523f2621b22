/** Publishes a cursor by hand, under any collection name. */
import type { Fields } from '../ddp-common/documents.ts';
import type { Cursor, ObserveHandle } from '../minimongo/cursor.ts';
import { parseWireId } from '../minimongo/object-id.ts';

/** The `this` of a publication. */
export interface PublishTarget {
  added(collection: string, id: unknown, fields: Fields): void;
  changed(collection: string, id: unknown, fields: Fields): void;
  removed(collection: string, id: unknown): void;
  onStop(callback: () => void): void;
}

export function publishCursor(cursor: Cursor, target: PublishTarget, name: string): ObserveHandle {
  const stop = cursor._publishTo({
    added: (id, fields) => target.added(name, parseWireId(id), fields),
    changed: (id, fields) => target.changed(name, parseWireId(id), fields),
    removed: (id) => target.removed(name, parseWireId(id)),
  });
  target.onStop(stop);
  return { stop };
}
