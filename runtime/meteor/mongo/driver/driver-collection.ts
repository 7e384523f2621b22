/**
 * A collection with the methods of MongoDB's Node driver. They answer at once, which is what the shell
 * needs; `rawCollection()` wraps them in promises. New documents get ObjectIDs, as they do in MongoDB.
 */
import { EJSON } from '../../ejson/index.ts';
import { ObjectID } from '../../minimongo/object-id.ts';
import { compilePath, elementsOf } from '../../minimongo/paths.ts';
import type { Document, FindOptions, Id, Modifier, UpdateOptions } from '../../minimongo/types.ts';
import { isReplacement } from '../../minimongo/update.ts';
import { compare, isObject } from '../../minimongo/values.ts';
import type { Database } from '../database/database.ts';
import type { IndexDescription } from '../database/indexes.ts';
import type { StoredCollection } from '../database/stored-collection.ts';
import { aggregate } from './aggregate.ts';
import { type BulkResult, bulkWrite } from './bulk-write.ts';
import { DriverCursor } from './driver-cursor.ts';

interface UpdateResult {
  acknowledged: true;
  matchedCount: number;
  modifiedCount: number;
  upsertedCount: number;
  upsertedId: Id | null;
}

interface DeleteResult {
  acknowledged: true;
  deletedCount: number;
}

interface ModifyOptions extends FindOptions, UpdateOptions {
  returnDocument?: 'before' | 'after';
  /** The shell's way to ask for `'after'`. */
  returnNewDocument?: boolean;
  includeResultMetadata?: boolean;
}

function checked(filter: unknown): Document {
  if (!isObject(filter)) throw new Error('Query filter must be a plain object');
  return filter;
}

function operators(update: Modifier): Modifier {
  if (isReplacement(update)) throw new Error('Update document requires atomic operators');
  return update;
}

function replacement(document: Document): Document {
  if (!isReplacement(document)) throw new Error('Replacement document must not contain atomic operators');
  return document;
}

export class DriverCollection {
  readonly collectionName: string;
  readonly #documents: StoredCollection;
  readonly #database: Database;

  constructor(name: string, database: Database) {
    this.collectionName = name;
    this.#documents = database.collection(name);
    this.#database = database;
  }

  find(filter: Document = {}, options?: FindOptions): DriverCursor {
    return new DriverCursor((all) => this.#documents.query(checked(filter), all).fetch(), options);
  }

  findOne(filter: Document = {}, options?: FindOptions): Document | null {
    return this.#documents.findOne(checked(filter), options) ?? null;
  }

  aggregate(stages: Document[] = []): DriverCursor {
    return new DriverCursor(({ sort, skip, limit, projection }) => {
      const more = Object.entries({ $sort: sort, $skip: skip, $limit: limit, $project: projection });
      const added = more.flatMap(([stage, operand]) => (operand ? [{ [stage]: operand }] : []));
      return aggregate(this.#documents, added.length ? [...stages, ...added] : stages, this.#database);
    });
  }

  countDocuments(filter: Document = {}, options?: FindOptions): number {
    return this.#documents.query(checked(filter), options).count();
  }

  estimatedDocumentCount(): number {
    return this.countDocuments();
  }

  distinct(path: string, filter: Document = {}): unknown[] {
    const reach = compilePath(path);
    const reached = this.#documents
      .query(checked(filter))
      .fetch()
      .flatMap((one) => elementsOf(reach(one)));
    const values = reached.flatMap(({ value }) => (value === undefined ? [] : [value]));
    return [...new Map(values.map((value) => [EJSON.stringify(value), value])).values()].sort(compare);
  }

  /** Like the driver, it sets the new `_id` on `document` itself. */
  insertOne(document: Document): { acknowledged: true; insertedId: Id } {
    if (!isObject(document)) throw new Error('insertOne needs a document');
    document._id ??= new ObjectID();
    return { acknowledged: true, insertedId: this.#documents.insert(document) };
  }

  insertMany(documents: Document[], options?: { ordered?: boolean }): Document {
    if (!Array.isArray(documents)) throw new Error('Argument "docs" must be an array of documents');
    const { insertedCount, insertedIds } = this.bulkWrite(
      documents.map((document) => ({ insertOne: { document } })),
      options,
    );
    return { acknowledged: true, insertedCount, insertedIds };
  }

  updateOne(filter: Document, update: Modifier, options?: UpdateOptions): UpdateResult {
    return this.#update(filter, operators(update), { ...options, multi: false });
  }

  updateMany(filter: Document, update: Modifier, options?: UpdateOptions): UpdateResult {
    return this.#update(filter, operators(update), { ...options, multi: true });
  }

  replaceOne(filter: Document, document: Document, options?: UpdateOptions): UpdateResult {
    return this.#update(filter, replacement(document), { ...options, multi: false });
  }

  deleteOne(filter: Document = {}): DeleteResult {
    return { acknowledged: true, deletedCount: this.findOneAndDelete(filter) ? 1 : 0 };
  }

  deleteMany(filter: Document = {}): DeleteResult {
    return { acknowledged: true, deletedCount: this.#documents.remove(checked(filter)) };
  }

  findOneAndUpdate(filter: Document, update: Modifier, options: ModifyOptions = {}): Document | null {
    return this.#findAndModify(filter, operators(update), options);
  }

  findOneAndReplace(filter: Document, document: Document, options: ModifyOptions = {}): Document | null {
    return this.#findAndModify(filter, replacement(document), options);
  }

  findOneAndDelete(filter: Document, options: ModifyOptions = {}): Document | null {
    return this.#findAndModify(filter, null, options);
  }

  bulkWrite(operations: Document[], options?: { ordered?: boolean }): BulkResult {
    return bulkWrite(this, operations, options?.ordered ?? true);
  }

  createIndex(fields: unknown, options?: Document): string {
    return this.#documents.createIndex(fields, options);
  }

  createIndexes(indexes: Document[]): string[] {
    return indexes.map(({ key, ...options }) => this.createIndex(key, options));
  }

  dropIndex(index: unknown): { ok: 1 } {
    this.#documents.dropIndex(index);
    return { ok: 1 };
  }

  dropIndexes(): true {
    for (const { name } of this.indexes().slice(1)) this.dropIndex(name);
    return true;
  }

  indexes(): IndexDescription[] {
    return this.#documents.indexes().map((index) => ({ v: 2, ...index }));
  }

  indexExists(name: string): boolean {
    return this.indexes().some((index) => index.name === name);
  }

  listIndexes(): DriverCursor {
    return new DriverCursor(() => this.indexes());
  }

  drop(): true {
    this.#documents.drop();
    return true;
  }

  #update(filter: Document, modifier: Modifier, options: UpdateOptions): UpdateResult {
    const outcome = this.#documents.modify(checked(filter), modifier, {
      ...options,
      insertedId: new ObjectID(),
    });
    return {
      acknowledged: true,
      matchedCount: outcome.matched,
      modifiedCount: outcome.modified,
      upsertedCount: outcome.insertedId === undefined ? 0 : 1,
      upsertedId: outcome.insertedId ?? null,
    };
  }

  /** A `modifier` of `null` removes the document. */
  #findAndModify(filter: Document, modifier: Modifier | null, options: ModifyOptions): Document | null {
    const { sort, projection, returnDocument, returnNewDocument } = options;
    const documents = this.#documents;
    let _id = documents.findOne(checked(filter), { sort })?._id;
    let value = documents.findOne(filter, { sort, projection }) ?? null;
    if (!modifier) documents.remove({ _id });
    else {
      // The filter stays, since `$` in the modifier depends on it.
      const one = _id === undefined ? filter : { ...filter, _id };
      _id = this.#update(one, modifier, { ...options, multi: false }).upsertedId ?? _id;
      if (returnDocument === 'after' || returnNewDocument)
        value = documents.findOne({ _id }, { projection }) ?? null;
    }
    return options.includeResultMetadata ? { value, ok: 1 } : value;
  }
}
