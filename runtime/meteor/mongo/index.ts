/**
 * ## Mongo
 *
 * `import { Mongo } from 'meteor/mongo'`. Collections of documents, with the same API on the server
 * and on a client.
 */
import { Meteor } from '../meteor/index.ts';
import { reportCallbackErrorsTo } from '../minimongo/callback-queue.ts';
import { Cursor, LocalCollection, Minimongo, MongoID } from '../minimongo/index.ts';
import { ObjectID } from '../minimongo/object-id.ts';
import type { ClientApp, PackageExports, ServerApp } from '../package.ts';
import { Collection, collections } from './collection.ts';
import { extensionsOf } from './extensions.ts';

export const Mongo = {
  Collection,

  /**
   * ### Mongo.Cursor
   *
   * What `find` returns: a handle on a query, which runs again each time it is read.
   *
   * - `fetch()`, `count()`, `forEach(callback)` and `map(callback)` read it, and each has an `Async`
   *   form. On a client they are reactive; `count` reruns only when a document comes or goes.
   * - `observe({ added, changed, removed })` calls back with whole documents. For positions use
   *   `addedAt`, `changedAt`, `removedAt` and `movedTo`.
   * - `observeChanges({ added, changed, removed })` gives ids and changed fields. For order use
   *   `addedBefore` and `movedBefore`.
   *
   * Both return a handle with `stop()`. On the server, await `observeAsync` or `observeChangesAsync`.
   */
  Cursor,

  /**
   * ### Mongo.ObjectID
   *
   * `new Mongo.ObjectID([hexString])` makes a MongoDB-style id. Compare two with `equals`.
   */
  ObjectID,

  /**
   * ### Mongo.getCollection
   *
   * `Mongo.getCollection(name)` gives the collection that was made with that name, if any.
   */
  getCollection: (name: string): Collection | undefined => collections.get(name),

  /** There is no connection to MongoDB here, so there is nothing to set. */
  setConnectionOptions(): void {},

  _collections: collections,
};

/** The part of `install` that both sides share. */
export function installShared({ host }: ClientApp | ServerApp): PackageExports {
  reportCallbackErrorsTo((error, during) => host.reportError(error, during));
  Object.assign(Meteor, { Collection });
  const CollectionExtensions = extensionsOf(Collection);
  Object.assign(Collection, CollectionExtensions);
  return { Mongo, CollectionExtensions, LocalCollection, Minimongo, MongoID };
}
