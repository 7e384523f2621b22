/**
 * The stored form of a database, and a copy of one that is kept up to date from the server's writes.
 * A snapshot opens whole or not at all: a damaged one, or one from a newer release, is refused.
 */
import type { Json, JsonObject } from '../host.ts';
import type { CollectionSnapshot, DatabaseChange, DatabaseSnapshot } from '../tools.ts';

export const SNAPSHOT_VERSION = 1;

/** Stored data that cannot be opened. Whoever catches it must leave that data as it is. */
export class SnapshotError extends Error {
  override name = 'SnapshotError';
  readonly reason: 'newer' | 'damaged';

  constructor(reason: 'newer' | 'damaged', message: string) {
    super(message);
    this.reason = reason;
  }
}

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const isListOf = (value: unknown, holds: (item: unknown) => boolean): boolean =>
  Array.isArray(value) && value.every(holds);

const isCollection = (value: unknown): boolean =>
  isRecord(value) &&
  typeof value.name === 'string' &&
  isListOf(value.documents, (document) => isRecord(document) && document._id !== undefined) &&
  isListOf(value.indexes, isRecord);

/** Checks parsed JSON from storage. Throws a `SnapshotError` that says what is wrong. */
export function readSnapshot(value: unknown): DatabaseSnapshot {
  if (isRecord(value) && typeof value.version === 'number' && value.version > SNAPSHOT_VERSION) {
    throw new SnapshotError(
      'newer',
      `This database has format ${value.version}, and this release of Bolide reads format ${SNAPSHOT_VERSION}. Open it with a newer release.`,
    );
  }
  if (!isRecord(value) || value.version !== SNAPSHOT_VERSION || !isListOf(value.collections, isCollection)) {
    throw new SnapshotError(
      'damaged',
      'This database is damaged: it is not a list of collections of documents.',
    );
  }
  return value as unknown as DatabaseSnapshot;
}

interface MirroredCollection {
  documents: Map<string, JsonObject>;
  indexes: JsonObject[];
}

const keyOf = (id: Json | undefined): string => JSON.stringify(id);

/** A copy of a server's data that outlives the server. Applying a change twice does no harm. */
export class DatabaseMirror {
  readonly #collections = new Map<string, MirroredCollection>();
  #snapshot: DatabaseSnapshot | null = null;

  /** Throws a `SnapshotError` if `stored` cannot be opened. */
  constructor(stored: DatabaseSnapshot | null = null) {
    for (const { name, documents, indexes } of stored ? readSnapshot(stored).collections : []) {
      this.#collections.set(name, { documents: new Map(documents.map((d) => [keyOf(d._id), d])), indexes });
    }
  }

  apply(changes: readonly DatabaseChange[]): void {
    this.#snapshot = null;
    for (const change of changes) {
      const name = change.collection;
      if (change.op === 'put') this.#open(name).documents.set(keyOf(change.document._id), change.document);
      else if (change.op === 'remove') this.#collections.get(name)?.documents.delete(keyOf(change._id));
      else if (change.op === 'indexes') this.#open(name).indexes = change.indexes;
      else this.#collections.delete(name);
    }
  }

  /** The same object until the next change. Treat it as read-only: it shares its documents. */
  snapshot(): DatabaseSnapshot {
    return (this.#snapshot ??= {
      version: SNAPSHOT_VERSION,
      collections: Array.from(this.#collections, ([name, { documents, indexes }]): CollectionSnapshot => {
        return { name, documents: [...documents.values()], indexes };
      }),
    });
  }

  #open(name: string): MirroredCollection {
    let collection = this.#collections.get(name);
    if (!collection) this.#collections.set(name, (collection = { documents: new Map(), indexes: [] }));
    return collection;
  }
}
