/** The methods of `Mongo.Collection` that need the server's database. Anywhere else they say so. */
import type { Document } from '../minimongo/types.ts';
import type { Backend } from './backend.ts';
import type { ServerOnly } from './driver/server-only.ts';

export abstract class Administration {
  protected abstract readonly _backend: Backend;

  /**
   * ### Mongo.Collection#createIndexAsync
   *
   * `await createIndexAsync({ field: 1 }, [{ unique, sparse, name }])` adds an index on the server.
   * A write that would break a unique index fails with the code 11000.
   */
  async createIndexAsync(key: Document | string, options?: Document): Promise<void> {
    this.#server('createIndexAsync').createIndex(key, options);
  }

  createIndex(key: Document | string, options?: Document): Promise<void> | void {
    if (this._backend.asyncOnly) return this.createIndexAsync(key, options);
    this.#server('createIndex').createIndex(key, options);
  }

  async dropIndexAsync(index: Document | string): Promise<void> {
    this.#server('dropIndexAsync').dropIndex(index);
  }

  async dropCollectionAsync(): Promise<void> {
    this.#server('dropCollectionAsync').drop();
  }

  /**
   * ### Mongo.Collection#rawCollection
   *
   * `rawCollection()` gives the collection as MongoDB's Node driver has it, with `aggregate`,
   * `distinct`, `findOneAndUpdate`, `bulkWrite` and the rest. Server only.
   */
  rawCollection(): object {
    return this.#server('rawCollection()').rawCollection();
  }

  rawDatabase(): object {
    return this.#server('rawDatabase()').rawDatabase();
  }

  ensureIndexAsync(key: Document | string, options?: Document): Promise<void> {
    return this.createIndexAsync(key, options);
  }

  _ensureIndex(key: Document | string, options?: Document): Promise<void> | void {
    return this.createIndex(key, options);
  }

  #server(method: string): ServerOnly {
    if (!this._backend.server) throw new Error(`Can only call ${method} on server collections`);
    return this._backend.server;
  }
}
