// What the editor offers for collections.

/** Collections of documents, with the same API on the server and the client. */
declare namespace Mongo {
  type Document = { _id?: any; [field: string]: any };
  /** An `_id`, or fields to match, such as `{ total: { $gt: 5 } }`. */
  type Selector =
    string | ObjectID | { $or?: object[]; $and?: object[]; $nor?: object[]; [field: string]: any };

  interface Modifier {
    /** Sets fields. */
    $set?: object;
    /** Removes fields. */
    $unset?: object;
    /** Adds to numbers. */
    $inc?: object;
    /** Appends to arrays. */
    $push?: object;
    /** Appends to arrays what they do not hold yet. */
    $addToSet?: object;
    /** Removes matching items from arrays. */
    $pull?: object;
    /** Sets fields only when an upsert inserts. */
    $setOnInsert?: object;
    [other: string]: any;
  }

  interface FindOptions {
    /** Such as `{ name: 1 }`; `-1` is descending. */
    sort?: object;
    /** The fields to keep (`1`), or those to leave out (`0`). */
    fields?: Record<string, 0 | 1>;
    /** Another name for `fields`. */
    projection?: Record<string, 0 | 1>;
    skip?: number;
    limit?: number;
    /** `false` reads without depending on the result. */
    reactive?: boolean;
    transform?: ((document: any) => any) | null;
  }

  interface Observer<T> {
    added?(document: T): void;
    addedAt?(document: T, index: number, before: string | null): void;
    changed?(document: T, old: T): void;
    changedAt?(document: T, old: T, index: number): void;
    removed?(old: T): void;
    removedAt?(old: T, index: number): void;
    movedTo?(document: T, from: number, to: number, before: string | null): void;
  }

  interface ChangeObserver<T> {
    added?(id: string, fields: Partial<T>): void;
    addedBefore?(id: string, fields: Partial<T>, before: string | null): void;
    changed?(id: string, fields: Partial<T>): void;
    movedBefore?(id: string, before: string | null): void;
    removed?(id: string): void;
  }

  /** A query that has not been read yet. Reading it on a client is reactive. */
  interface Cursor<T = Document> extends Iterable<T>, AsyncIterable<T> {
    /** Client only. The matching documents, as an array. */
    fetch(): T[];
    /** The matching documents, as an array. */
    fetchAsync(): Promise<T[]>;
    /** Client only. How many documents match. It reruns only when that changes. */
    count(): number;
    /** How many documents match. */
    countAsync(): Promise<number>;
    /** Client only. Calls back with each document. */
    forEach(callback: (document: T, index: number) => void): void;
    /** Calls back with each document. */
    forEachAsync(callback: (document: T, index: number) => unknown): Promise<void>;
    /** Client only. An array of what the callback returns for each document. */
    map<R>(callback: (document: T, index: number) => R): R[];
    /** An array of what the callback returns for each document. */
    mapAsync<R>(callback: (document: T, index: number) => R): Promise<Awaited<R>[]>;
    /** Hears of each change to the result, with whole documents, until stopped. */
    observe(observer: Observer<T>): { stop(): void };
    /** As `observe`; use this on the server. */
    observeAsync(observer: Observer<T>): Promise<{ stop(): void }>;
    /** Hears of each change to the result, with only the fields that changed, until stopped. */
    observeChanges(observer: ChangeObserver<T>): { stop(): void };
    /** As `observeChanges`; use this on the server. */
    observeChangesAsync(observer: ChangeObserver<T>): Promise<{ stop(): void }>;
  }

  interface Rules<T> {
    insert?(userId: string | null, document: T): boolean | Promise<boolean>;
    /** @param fields The top-level fields that the update would change. */
    update?(
      userId: string | null,
      document: T,
      fields: string[],
      modifier: Modifier,
    ): boolean | Promise<boolean>;
    remove?(userId: string | null, document: T): boolean | Promise<boolean>;
  }

  class Collection<T = Document> {
    /**
     * A set of documents: stored on the server, cached on each client.
     * @param name `null` makes a local collection, which is neither stored nor sent.
     */
    constructor(
      name: string | null,
      options?: {
        connection?: object | null;
        idGeneration?: 'STRING' | 'MONGO';
        transform?(document: any): T;
      },
    );
    /** Makes a cursor over the matching documents. */
    find(selector?: Selector, options?: FindOptions): Cursor<T>;
    /** Client only. The first matching document. Reactive. */
    findOne(selector?: Selector, options?: FindOptions): T | undefined;
    /** The first matching document. */
    findOneAsync(selector?: Selector, options?: FindOptions): Promise<T | undefined>;
    /** Adds a document, and resolves with its `_id`. */
    insertAsync(document: T): Promise<string>;
    /** Changes the first matching document, or with `multi` all, and resolves with how many. A client must select by `_id`. */
    updateAsync(
      selector: Selector,
      modifier: Modifier,
      options?: { multi?: boolean; upsert?: boolean },
    ): Promise<number>;
    /** Updates the matching document, or inserts one if there is none. */
    upsertAsync(
      selector: Selector,
      modifier: Modifier,
      options?: { multi?: boolean },
    ): Promise<{ numberAffected: number; insertedId?: string }>;
    /** Removes the matching documents, and resolves with how many. A client must select by `_id`. */
    removeAsync(selector: Selector): Promise<number>;
    /** Client only. As `insertAsync`, without waiting for the server. */
    insert(document: T, callback?: MeteorCallback<string>): string;
    /** Client only. As `updateAsync`, without waiting for the server. */
    update(
      selector: Selector,
      modifier: Modifier,
      options?: { multi?: boolean; upsert?: boolean },
      callback?: MeteorCallback<number>,
    ): number;
    /** Client only. As `removeAsync`, without waiting for the server. */
    remove(selector: Selector, callback?: MeteorCallback<number>): number;
    /** How many documents match. */
    countDocuments(selector?: Selector): Promise<number>;
    /** Lets clients write directly when a rule returns true and no `deny` rule does. */
    allow(rules: Rules<T>): void;
    /** Refuses a client's direct write when a rule returns true, whatever `allow` says. */
    deny(rules: Rules<T>): void;
    /** Server only. Makes an index; a `unique` one refuses duplicates. */
    createIndexAsync(
      keys: Record<string, 1 | -1>,
      options?: { unique?: boolean; sparse?: boolean; name?: string },
    ): Promise<void>;
    /** Server only. The MongoDB driver's collection, for `aggregate`, `distinct` and the like. */
    rawCollection(): any;
  }

  /** A MongoDB id of 24 hexadecimal digits. */
  class ObjectID {
    constructor(hex?: string);
    toHexString(): string;
    equals(other: unknown): boolean;
  }
}
