/**
 * A collection that caches what a server publishes. A write from the app is a call of the method
 * `/<name>/<operation>`, whose stub changes the cache at once; the server has the last word.
 */
import type { Connection } from '../ddp-client/connection.ts';
import type { Store } from '../ddp-client/store.ts';
import { currentMethod } from '../ddp-common/invocation.ts';
import { fieldsOf } from '../minimongo/changes.ts';
import { LocalCollection } from '../minimongo/local-collection.ts';
import { parseWireId } from '../minimongo/object-id.ts';
import type { Write } from '../minimongo/table.ts';
import type { Document } from '../minimongo/types.ts';
import { applyWrite, type Backend, type CollectionOptions, directBackend } from './backend.ts';
import { type Operation, OPERATIONS } from './backend.ts';
import { idMaker, requireIdSelector } from './ids.ts';

const isSimulating = (): boolean => currentMethod.get()?.isSimulation ?? false;

function storeOf({ table }: LocalCollection): Store {
  return {
    ids: () => table.keys(),
    get(id) {
      const document = table.get(id);
      return document && fieldsOf(document);
    },
    show(documents) {
      table.commit(Array.from(documents, ([id, fields]): Write => [id, fields && withId(id, fields)]));
    },
  };
}

/** The id comes first, and a field that a publication named `_id` cannot replace it. */
function withId(id: string, fields: Document): Document {
  const document = { _id: undefined as unknown, ...fields };
  document._id = parseWireId(id);
  return document;
}

function defineStubs(
  name: string,
  documents: LocalCollection,
  connection: Connection,
  options: CollectionOptions,
): void {
  const newId = idMaker(name, options);
  for (const operation of OPERATIONS) {
    const stub = (...args: unknown[]): unknown => {
      if (operation !== 'insert') return applyWrite(documents, operation, args);
      const document = args[0] as Document;
      return documents.insert(Object.hasOwn(document, '_id') ? document : { ...document, _id: newId() });
    };
    connection.methods({ [`/${name}/${operation}`]: stub, [`/${name}/${operation}Async`]: stub });
  }
}

export function remoteBackend(name: string, connection: Connection, options: CollectionOptions): Backend {
  const documents = new LocalCollection(name);
  const link = connection.registerStore(name, storeOf(documents));
  if (!link && !options._suppressSameNameError)
    throw new Error(`There is already a collection named "${name}"`);
  documents.hooks = {
    writing: (id, before) => void (isSimulating() && link?.wrote(id, before && fieldsOf(before))),
  };
  if (link && options.defineMutationMethods !== false) defineStubs(name, documents, connection, options);

  // Inside a stub, a write is part of that stub and is not sent.
  const simulated = directBackend(documents);
  const methodFor = (operation: Operation, method: string, args: unknown[]): string => {
    if (operation !== 'insert') requireIdSelector(args[0], method);
    return `/${name}/${method}`;
  };
  return {
    documents,
    connection,
    write(operation, args, callback) {
      if (isSimulating()) return simulated.write(operation, args, callback);
      const warn = (error: unknown): void => {
        const { reason, message } = (error ?? {}) as { reason?: string; message?: string };
        if (error) console.warn(`${operation} failed: ${reason ?? message}`);
      };
      const method = methodFor(operation, operation, args);
      return connection.apply(method, args, { returnStubValue: true }, callback ?? warn);
    },
    writeAsync(operation, args) {
      if (isSimulating()) return simulated.writeAsync(operation, args);
      return connection.applyAsync(methodFor(operation, `${operation}Async`, args), args, {
        returnStubValue: options.resolverType !== 'server',
        returnServerResultPromise: options.resolverType !== 'stub',
      });
    },
  };
}
