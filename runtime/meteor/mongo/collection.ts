/** `Mongo.Collection`: one API on both sides. Its backend decides where reads and writes go. */
import { check, Match } from '../check/index.ts';
import type { Connection } from '../ddp-client/connection.ts';
import { currentMethod } from '../ddp-common/invocation.ts';
import { Cursor } from '../minimongo/cursor.ts';
import { type FindArguments, LocalCollection, selectorOf } from '../minimongo/local-collection.ts';
import { isId, ObjectID } from '../minimongo/object-id.ts';
import { matchesNothing } from '../minimongo/selector.ts';
import { checkedTransform } from '../minimongo/transform.ts';
import type { Document, FindOptions, Id, Modifier, Selector, Transform } from '../minimongo/types.ts';
import type { UpdateOptions, UpsertResult } from '../minimongo/types.ts';
import { Random } from '../random/index.ts';
import { Administration } from './administration.ts';
import { type Backend, type CollectionOptions, directBackend } from './backend.ts';
import type { Operation, WireUpdateOptions, WriteCallback } from './backend.ts';
import { extend } from './extensions.ts';
import { idMaker } from './ids.ts';
import { publishCursor } from './publish-cursor.ts';
import { type AccessRules, checkedRuleSet, type RuleSet } from './rules.ts';

type OpenBackend = (name: string, options: CollectionOptions, collection: Collection) => Backend;

let openNamed: OpenBackend = (name) => directBackend(new LocalCollection(name));

/** Each side's `install` says what stands behind a named collection. */
export function backCollectionsWith(open: OpenBackend): void {
  openNamed = open;
}

/** Every named collection, by name. */
export const collections = new Map<string, Collection>();

const optional = (...patterns: unknown[]): unknown => Match.Optional(Match.OneOf(...patterns, undefined));

const FIND_OPTIONS = Match.ObjectIncluding({
  sort: optional(Object, Array, Function),
  skip: optional(Number),
  limit: optional(Number),
});

function wireSelector(selector: Selector): Selector {
  if (Array.isArray(selector)) throw new Error("Mongo selector can't be an array.");
  return isId(selector) ? { _id: selector } : matchesNothing(selector) ? { _id: Random.id() } : selector;
}

/** The last of these arguments may be a callback. */
function splitCallback(rest: unknown[]): [options: WireUpdateOptions, callback: WriteCallback | undefined] {
  const callback = rest.find((argument) => typeof argument === 'function') as WriteCallback | undefined;
  return [rest[0] === callback ? {} : { ...(rest[0] as object) }, callback];
}

/**
 * ### Mongo.Collection
 *
 * `new Mongo.Collection(name, [options])` makes a collection. On the server it lives in the database.
 * On a client it is a cache of what the server publishes under that name. With `null` for a name it
 * is local, and never leaves the side that made it.
 *
 * The options are `transform`, `idGeneration`, `connection` and `defineMutationMethods`.
 */
export class Collection extends Administration {
  static readonly Cursor = Cursor;
  static readonly ObjectID = ObjectID;
  static readonly _publishCursor = publishCursor;

  readonly _name: string | null;
  readonly _rules: AccessRules = { allow: [], deny: [] };
  _transform: Transform | null;
  _makeNewID: () => Id;
  protected readonly _backend: Backend;

  constructor(name: string | null, options?: CollectionOptions | Connection | null) {
    super();
    if (!name && name !== null) {
      console.warn(
        'Warning: creating anonymous collection. It will not be saved or synchronized over the network. (Pass null for the collection name to turn off this warning.)',
      );
    } else if (name !== null && typeof name !== 'string') {
      throw new Error('First argument to new Mongo.Collection must be a string or null');
    }
    // Early releases took the connection itself.
    const settings = options && 'methods' in options ? { connection: options } : (options ?? {});
    this._name = name || null;
    this._transform = checkedTransform(settings.transform);
    this._makeNewID = idMaker(this._name, settings);
    this._backend = name ? openNamed(name, settings, this) : directBackend(new LocalCollection());
    if (name) collections.set(name, this);
    extend(this, this._name, settings);
  }

  /** The documents themselves. Writes to it skip the methods and the rules. */
  get _collection(): LocalCollection {
    return this._backend.documents;
  }

  get _connection(): Connection | null {
    return this._backend.connection;
  }

  /**
   * ### Mongo.Collection#find
   *
   * `find([selector], [options])` returns a cursor. The options are `sort`, `skip`, `limit`,
   * `projection` (or `fields`), `transform` and `reactive`. Read a cursor with `fetch`, `count`,
   * `forEach` or `map` (on the server `fetchAsync` and so on), or follow it with `observe` or
   * `observeChanges`.
   */
  find(...args: FindArguments): Cursor {
    return this._collection.find(...this.#findArguments(args));
  }

  /**
   * ### Mongo.Collection#findOneAsync
   *
   * `await findOneAsync([selector], [options])` gives the first match, or `undefined`.
   * A client also has `findOne`, which answers at once.
   */
  async findOneAsync(...args: FindArguments): Promise<Document | undefined> {
    return this._collection.findOne(...this.#findArguments(args));
  }

  findOne(...args: FindArguments): Document | undefined {
    this.#requireSync('findOne');
    return this._collection.findOne(...this.#findArguments(args));
  }

  /**
   * ### Mongo.Collection#insertAsync
   *
   * `await insertAsync(document)` adds a document and gives its `_id`. On a client the document shows
   * at once, and goes again if the server refuses it. A client also has `insert(document, [callback])`.
   */
  insertAsync(document: Document): Promise<Id> {
    return this.#writeAsync('insert', () => [this.#withId(document)]);
  }

  insert(document: Document, callback?: WriteCallback): Id {
    const inserted = this.#withId(document);
    const result = this.#write('insert', [inserted], callback);
    return (result === null ? null : (inserted._id ?? result)) as Id;
  }

  /**
   * ### Mongo.Collection#updateAsync
   *
   * `await updateAsync(selector, modifier, [{ multi, upsert }])` changes the first match, or with
   * `multi` all of them, and gives their number. Outside a method, a client's selector must be an id.
   * A client also has `update(selector, modifier, [options], [callback])`.
   */
  updateAsync(selector: Selector, modifier: Modifier, options?: WireUpdateOptions): Promise<number> {
    return this.#writeAsync('update', () => this.#updateArguments(selector, modifier, { ...options }));
  }

  update(selector: Selector, modifier: Modifier, ...rest: unknown[]): number {
    const [options, callback] = splitCallback(rest);
    return this.#write('update', this.#updateArguments(selector, modifier, options), callback) as number;
  }

  /**
   * ### Mongo.Collection#upsertAsync
   *
   * `await upsertAsync(selector, modifier, [options])` updates, or inserts if nothing matches. It gives
   * `{ numberAffected, insertedId }`. A client also has `upsert`.
   */
  upsertAsync(selector: Selector, modifier: Modifier, options?: UpdateOptions): Promise<UpsertResult> {
    const result = this.updateAsync(selector, modifier, { ...options, _returnObject: true, upsert: true });
    return result as Promise<unknown> as Promise<UpsertResult>;
  }

  upsert(selector: Selector, modifier: Modifier, ...rest: unknown[]): UpsertResult {
    this.#requireSync('upsert');
    const [options, callback] = splitCallback(rest);
    const upserting = { ...options, _returnObject: true, upsert: true };
    return this.update(selector, modifier, upserting, callback) as unknown as UpsertResult;
  }

  /**
   * ### Mongo.Collection#removeAsync
   *
   * `await removeAsync(selector)` removes every match and gives their number. To remove everything,
   * pass `{}`. Outside a method, a client's selector must be an id. A client also has `remove`.
   */
  removeAsync(selector: Selector): Promise<number> {
    return this.#writeAsync('remove', () => [wireSelector(selector)]);
  }

  remove(selector: Selector, callback?: WriteCallback): number {
    return this.#write('remove', [wireSelector(selector)], callback) as number;
  }

  /**
   * ### Mongo.Collection#allow
   *
   * `allow({ insert, update, remove })` lets clients write when a rule returns true, and ends
   * `insecure` for this collection. Each rule is called on the server with `(userId, document)`;
   * `update` is also given the top-level field names and the modifier. A rule may be async.
   */
  allow(rules: RuleSet): void {
    this._rules.allow.push(checkedRuleSet('allow', rules, this._transform));
  }

  /**
   * ### Mongo.Collection#deny
   *
   * `deny({ insert, update, remove })` refuses a client's write when a rule returns true, whatever
   * `allow` says.
   */
  deny(rules: RuleSet): void {
    this._rules.deny.push(checkedRuleSet('deny', rules, this._transform));
  }

  /**
   * ### Mongo.Collection#countDocuments
   *
   * `await countDocuments([selector], [options])` gives the number of matches.
   */
  async countDocuments(selector: Selector = {}, options?: FindOptions): Promise<number> {
    return this._collection.find(selector, options).countAsync();
  }

  estimatedDocumentCount(): Promise<number> {
    return this.countDocuments();
  }

  #requireSync(method: string): void {
    if (!this._backend.asyncOnly) return;
    throw new Error(`${method}() is not available on the server. Please use ${method}Async() instead.`);
  }

  #findArguments(args: FindArguments): FindArguments {
    check({ ...args[1] }, FIND_OPTIONS);
    return [selectorOf(args), { transform: this._transform, ...args[1] }];
  }

  #write(operation: Operation, args: unknown[], callback: WriteCallback | undefined): unknown {
    this.#requireSync(operation);
    return this._backend.write(operation, args, typeof callback === 'function' ? callback : undefined);
  }

  /** Not an async function, since a client's promise carries `stubPromise` and `serverPromise`. */
  #writeAsync<Result>(operation: Operation, args: () => unknown[]): Promise<Result> {
    try {
      return this._backend.writeAsync(operation, args()) as Promise<Result>;
    } catch (error) {
      return Promise.reject(error as Error);
    }
  }

  #withId(document: Document): Document {
    if (!document) throw new Error('insert requires an argument');
    if ('_id' in document) {
      if (document._id && (typeof document._id === 'string' || document._id instanceof ObjectID))
        return document;
      throw new Error('Meteor requires document _id fields to be non-empty strings or ObjectIDs');
    }
    // A write that is sent as a method of its own gets its id from that method's seed.
    if (this._connection && !currentMethod.get()) return document;
    return { ...document, _id: this._makeNewID() };
  }

  #updateArguments(selector: Selector, modifier: Modifier, options: WireUpdateOptions): unknown[] {
    const namesId =
      isId(selector) || (typeof selector === 'object' && isId((selector as Document | null)?._id));
    if (options.upsert && !namesId) options.insertedId ??= this._makeNewID();
    const isEmpty = !isId(selector) && matchesNothing(selector);
    return [wireSelector(isEmpty && options.upsert ? options.insertedId : selector), modifier, options];
  }
}
