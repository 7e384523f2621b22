/** What only a collection in the server's database can do, and the driver as apps see it: with promises. */
import type { JsonObject } from '../../host.ts';
import type { Document } from '../../minimongo/types.ts';
import type { Database } from '../database/database.ts';
import type { StoredCollection } from '../database/stored-collection.ts';
import { DriverCollection } from './driver-collection.ts';
import { DriverCursor } from './driver-cursor.ts';
import { DriverDatabase } from './driver-database.ts';

export interface ServerOnly {
  createIndex(fields: unknown, options?: Document): string;
  dropIndex(index: unknown): void;
  drop(): void;
  rawCollection(): object;
  rawDatabase(): object;
}

/** The driver's methods that give a cursor or a collection at once. All others give a promise. */
const IMMEDIATE =
  /^(find|aggregate|list\w+|collection|sort|skip|limit|project|map|batchSize|hint|maxTimeMS)$/;

function withPromises(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withPromises);
  if (!(
    value instanceof DriverCollection ||
    value instanceof DriverCursor ||
    value instanceof DriverDatabase
  )) {
    return value;
  }
  const methods = value as unknown as Record<string, (...args: unknown[]) => unknown>;
  const wrapped: Record<string | symbol, unknown> = { ...value };
  for (const name of Object.getOwnPropertyNames(Object.getPrototypeOf(value))) {
    const call = (...args: unknown[]): unknown => withPromises(methods[name]!(...args));
    if (name !== 'constructor')
      wrapped[name] = IMMEDIATE.test(name) ? call : async (...args: unknown[]) => call(...args);
  }
  if (value instanceof DriverCursor) {
    wrapped[Symbol.asyncIterator] = () => {
      const iterator = value[Symbol.iterator]();
      return { next: async () => iterator.next() };
    };
  }
  return wrapped;
}

export function serverOnly(
  documents: StoredCollection,
  database: Database,
  settings: JsonObject = {},
): ServerOnly {
  const { mongo } = (settings.packages ?? {}) as { mongo?: { reCreateIndexOnOptionMismatch?: boolean } };
  return {
    createIndex: (fields, options) =>
      documents.createIndex(fields, options, mongo?.reCreateIndexOnOptionMismatch),
    dropIndex: (index) => documents.dropIndex(index),
    drop: () => documents.drop(),
    rawCollection: () => withPromises(new DriverCollection(documents.name, database)) as object,
    rawDatabase: () => withPromises(new DriverDatabase(database)) as object,
  };
}
