/** Where a collection's reads and writes go: to memory, to the server's database, or over a connection. */
import type { Connection } from '../ddp-client/connection.ts';
import { attempt } from '../minimongo/callback-queue.ts';
import type { LocalCollection } from '../minimongo/local-collection.ts';
import type { Document, Modifier, Selector, Transform, UpdateOptions } from '../minimongo/types.ts';
import type { ServerOnly } from './driver/server-only.ts';

export interface CollectionOptions {
  /** A connection from `DDP.connect`, or `null` for none. Leave it out for the app's own. */
  connection?: Connection | null;
  /** `'STRING'`, the default, or `'MONGO'` for ObjectIDs. */
  idGeneration?: 'STRING' | 'MONGO';
  transform?: Transform | null;
  /** `false` leaves out the methods by which a client writes. */
  defineMutationMethods?: boolean;
  /**
   * A client's async write waits for the server, and gives the stub's result. With `'server'` it gives the
   * server's, and with `'stub'` it does not wait.
   */
  resolverType?: 'server' | 'stub';
  _preventAutopublish?: boolean;
  _suppressSameNameError?: boolean;
}

export const OPERATIONS = ['insert', 'update', 'remove'] as const;

export type Operation = (typeof OPERATIONS)[number];

/** `_returnObject` asks for the result of `upsert`, which travels as an update. */
export type WireUpdateOptions = UpdateOptions & { _returnObject?: boolean };

export type WriteCallback = (error: unknown, result?: unknown) => void;

export interface Backend {
  readonly documents: LocalCollection;
  readonly connection: Connection | null;
  /** Indexes and the driver. Only a collection in the server's database has them. */
  readonly server?: ServerOnly;
  /** True where only the async forms may be used. */
  readonly asyncOnly?: boolean;
  /** `args` are those of the method `/<name>/<operation>`. */
  write(operation: Operation, args: unknown[], callback?: WriteCallback): unknown;
  writeAsync(operation: Operation, args: unknown[]): Promise<unknown>;
}

export function applyWrite(documents: LocalCollection, operation: Operation, args: unknown[]): unknown {
  if (operation === 'insert') return documents.insert(args[0] as Document);
  if (operation === 'remove') return documents.remove(args[0] as Selector);
  const [selector, modifier, options] = args as [Selector, Modifier, WireUpdateOptions?];
  return documents[options?._returnObject ? 'upsert' : 'update'](selector, modifier, options);
}

/** Writes at once. With a callback, an error goes to the callback and is not thrown. */
export function directBackend(documents: LocalCollection): Backend {
  return {
    documents,
    connection: null,
    write(operation, args, callback) {
      if (!callback) return applyWrite(documents, operation, args);
      const later = (...outcome: Parameters<WriteCallback>): void => {
        setTimeout(() => attempt(() => callback(...outcome), `the callback of ${operation}`));
      };
      try {
        const result = applyWrite(documents, operation, args);
        later(null, result);
        return result;
      } catch (error) {
        later(error);
        return null;
      }
    },
    writeAsync: async (operation, args) => applyWrite(documents, operation, args),
  };
}
