/**
 * A collection in the server's database. It follows MongoDB's rules, keeps its unique indexes, and
 * hands each write to the host to be stored before any observer hears of it.
 */
import { wireId } from '../../ddp-common/documents.ts';
import { EJSON } from '../../ejson/index.ts';
import type { JsonObject } from '../../host.ts';
import type { Cursor } from '../../minimongo/cursor.ts';
import { type FindArguments, LocalCollection, selectorOf } from '../../minimongo/local-collection.ts';
import type { UpdateOutcome } from '../../minimongo/local-collection.ts';
import { isId } from '../../minimongo/object-id.ts';
import { matchesNothing } from '../../minimongo/selector.ts';
import type { Table, Write } from '../../minimongo/table.ts';
import type { Document, Id, Modifier, Rules, Selector, UpdateOptions } from '../../minimongo/types.ts';
import { same } from '../../minimongo/values.ts';
import type { CollectionSnapshot, DatabaseChange } from '../../tools.ts';
import { checkSize, fromStored, toBson } from './bson.ts';
import { asServerWrite, CODES, duplicateKey, MongoServerError } from './errors.ts';
import { describeIndex, ID_INDEX, type IndexDescription, UniqueIndex } from './indexes.ts';
import { AsyncCursor, ServerCursor } from './server-cursor.ts';

export interface Storage {
  rules: Rules;
  asyncOnly: boolean;
  persist(changes: DatabaseChange[]): void;
  /** Called when an index makes documents expire. */
  startExpiry(): void;
}

const toJson = (document: Document): JsonObject => EJSON.toJSONValue(document) as JsonObject;

const bsonSelector = (selector: Selector): Selector =>
  isId(selector) || !matchesNothing(selector) ? toBson(selector) : null;

export class StoredCollection extends LocalCollection {
  declare readonly name: string;
  /** As in MongoDB, a collection comes to be with its first document or index. */
  exists: boolean;
  readonly #storage: Storage;
  readonly #indexes = new Map<string, IndexDescription>();
  readonly #unique = new Map<string, UniqueIndex>();
  #unopened: CollectionSnapshot | undefined;
  readonly #unsaved: DatabaseChange[] = [];

  constructor(name: string, storage: Storage, stored?: CollectionSnapshot) {
    super(name, storage.rules);
    this.exists = Boolean(stored);
    this.#storage = storage;
    this.#unopened = stored;
    this.hooks = { writing: (...write) => this.#writing(...write), written: () => this.#save() };
  }

  /** Stored documents are read at first use, by when the app has defined its EJSON types. */
  override get table(): Table {
    const stored = this.#unopened;
    if (stored) {
      this.#unopened = undefined;
      const documents = stored.documents.map((json) => fromStored(json) as Document);
      super.table.commit(documents.map((document): Write => [wireId(document._id), document]));
      for (const index of stored.indexes) this.#addIndex(fromStored(index) as IndexDescription);
    }
    return super.table;
  }

  override find(...args: FindArguments): Cursor {
    const Kind = this.#storage.asyncOnly ? AsyncCursor : ServerCursor;
    return new Kind(this, bsonSelector(selectorOf(args)), args[1] ?? {});
  }

  /** Like `find`, with a cursor that answers at once in either dialect. */
  query(...args: FindArguments): Cursor {
    return new ServerCursor(this, bsonSelector(selectorOf(args)), args[1] ?? {});
  }

  override findOne(...args: FindArguments): Document | undefined {
    return this.query(selectorOf(args), { ...args[1], limit: 1 }).fetch()[0];
  }

  override insert(document: Document): Id {
    return asServerWrite(() => super.insert(document));
  }

  override modify(selector: Selector, modifier: Modifier, options: UpdateOptions): UpdateOutcome {
    return asServerWrite(() => super.modify(bsonSelector(selector), toBson(modifier), options));
  }

  override remove(selector?: Selector): number {
    return super.remove(bsonSelector(selector));
  }

  indexes(): IndexDescription[] {
    void this.table;
    return EJSON.clone([ID_INDEX, ...this.#indexes.values()]);
  }

  /** Returns the index's name. Making the same index again does nothing; `replace` lets its options change. */
  createIndex(fields: unknown, options?: Document, replace = false): string {
    const wanted = toBson(describeIndex(fields, options));
    const taken = this.indexes().find(({ name, key }) => name === wanted.name || same(key, wanted.key));
    if (taken && (EJSON.equals(taken, wanted) || same(ID_INDEX.key, wanted.key))) return taken.name;
    if (taken && replace) this.dropIndex(taken.name);
    else if (taken) {
      const message = `An index named ${taken.name} already exists with different options. Drop it first.`;
      throw new MongoServerError(CODES.indexConflict, message);
    }
    this.#addIndex(wanted);
    this.saveIndexes();
    return wanted.name;
  }

  dropIndex(index: unknown): void {
    const found = this.indexes().find(({ name, key }) => name === index || same(key, index));
    if (!found)
      throw new MongoServerError(
        CODES.indexNotFound,
        `index not found with name [${EJSON.stringify(index)}]`,
      );
    if (!this.#indexes.delete(found.name))
      throw new MongoServerError(CODES.invalidOptions, 'cannot drop _id index');
    this.#unique.delete(found.name);
    this.saveIndexes();
  }

  saveIndexes(): void {
    this.exists = true;
    this.#storage.persist([
      { op: 'indexes', collection: this.name, indexes: this.indexes().slice(1).map(toJson) },
    ]);
  }

  drop(): void {
    const keys = [...this.table.keys()];
    this.#indexes.clear();
    this.#unique.clear();
    this.exists = false;
    this.#storage.persist([{ op: 'drop', collection: this.name }]);
    this.table.commit(keys.map((key): Write => [key, null]));
  }

  removeExpired(): void {
    for (const { key, expireAfterSeconds, partialFilterExpression = {} } of this.#indexes.values()) {
      if (expireAfterSeconds === undefined) continue;
      const expired = { [Object.keys(key)[0]!]: { $lte: new Date(Date.now() - expireAfterSeconds * 1000) } };
      this.remove({ $and: [expired, partialFilterExpression] });
    }
  }

  protected override admit(document: Document): Document {
    const { _id, ...fields } = toBson(document);
    if (_id !== undefined && !isId(_id)) {
      throw new MongoServerError(CODES.badValue, 'An _id must be a string, a number or an ObjectID.');
    }
    return _id === undefined ? fields : { _id, ...fields };
  }

  protected override refuseDuplicate(id: unknown): never {
    duplicateKey(this.name, ID_INDEX, [id]);
  }

  #addIndex(description: IndexDescription): void {
    if (description.unique) {
      const index = new UniqueIndex(this.name, description);
      for (const { key, document } of this.table.candidates(null)) {
        index.check(key, document);
        index.move(key, null, document);
      }
      this.#unique.set(description.name, index);
    }
    this.#indexes.set(description.name, description);
    if (description.expireAfterSeconds !== undefined) this.#storage.startExpiry();
  }

  /** Everything that can refuse the write comes before anything that records it. */
  #writing(key: string, before: Document | null, after: Document | null): void {
    const collection = this.name;
    if (after) {
      checkSize(after);
      for (const index of this.#unique.values()) index.check(key, after);
      this.#unsaved.push({ op: 'put', collection, document: toJson(after) });
      this.exists = true;
    } else this.#unsaved.push({ op: 'remove', collection, _id: EJSON.toJSONValue(before!._id) });
    for (const index of this.#unique.values()) index.move(key, before, after);
  }

  #save(): void {
    if (this.#unsaved.length) this.#storage.persist(this.#unsaved.splice(0));
  }
}
