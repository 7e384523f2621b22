/** A collection in memory. It is a client's cache, a local collection, and the core of the server's database. */
import { wireId } from '../ddp-common/documents.ts';
import { EJSON } from '../ejson/index.ts';
import { Random } from '../random/index.ts';
import { Cursor } from './cursor.ts';
import { refuse } from './errors.ts';
import { checkFieldNames } from './field-names.ts';
import { compileSelector, type Trace } from './selector.ts';
import { Table, type Write, type WriteHooks } from './table.ts';
import { MINIMONGO } from './types.ts';
import type {
  Document,
  FindOptions,
  Id,
  Modifier,
  Rules,
  Selector,
  UpdateOptions,
  UpsertResult,
} from './types.ts';
import { applyModifier } from './update.ts';
import { upsertedDocument } from './upsert.ts';
import { same } from './values.ts';

export interface UpdateOutcome {
  matched: number;
  /** The matches that the modifier really changed. */
  modified: number;
  insertedId?: Id;
}

/** No selector at all finds everything. One that is `undefined` finds nothing. */
export type FindArguments = [selector?: Selector, options?: FindOptions];

export const selectorOf = (args: FindArguments): Selector => (args.length ? args[0] : {});

export class LocalCollection {
  static readonly Cursor = Cursor;

  readonly name: string | null;
  readonly rules: Rules;
  hooks: WriteHooks = {};
  readonly #table = new Table();

  constructor(name: string | null = null, rules: Rules = MINIMONGO) {
    this.name = name;
    this.rules = rules;
  }

  get table(): Table {
    return this.#table;
  }

  find(...args: FindArguments): Cursor {
    return new Cursor(this, selectorOf(args), args[1] ?? {});
  }

  findOne(...args: FindArguments): Document | undefined {
    return new Cursor(this, selectorOf(args), { ...args[1], limit: 1 }).fetch()[0];
  }

  insert(document: Document): Id {
    const stored = this.admit(document);
    if (!Object.hasOwn(stored, '_id')) stored._id = Random.id();
    const key = wireId(stored._id);
    if (this.table.get(key)) this.refuseDuplicate(stored._id);
    this.table.commit([[key, stored]], this.hooks);
    return EJSON.clone(stored._id as Id);
  }

  /** Returns the number of documents that matched, or that an upsert inserted. */
  update(selector: Selector, modifier: Modifier, options?: UpdateOptions): number {
    const { matched, insertedId } = this.modify(selector, modifier, options ?? {});
    return insertedId === undefined ? matched : 1;
  }

  upsert(selector: Selector, modifier: Modifier, options?: UpdateOptions): UpsertResult {
    const { matched, insertedId } = this.modify(selector, modifier, { ...options, upsert: true });
    return insertedId === undefined ? { numberAffected: matched } : { numberAffected: 1, insertedId };
  }

  remove(selector?: Selector): number {
    const { test, key } = compileSelector(selector, this.rules);
    const writes: Write[] = [];
    for (const entry of this.table.candidates(key))
      if (test(entry.document, {})) writes.push([entry.key, null]);
    this.table.commit(writes, this.hooks);
    return writes.length;
  }

  modify(selector: Selector, modifier: Modifier, options: UpdateOptions): UpdateOutcome {
    const { rules } = this;
    const { arrayFilters } = options;
    const { test, key } = compileSelector(selector, rules);
    const writes: Write[] = [];
    let matched = 0;
    for (const entry of this.table.candidates(key)) {
      const trace: Trace = {};
      if (!test(entry.document, trace)) continue;
      const next = applyModifier(entry.document, modifier, { rules, arrayFilters, position: trace.position });
      if (!same(next, entry.document)) writes.push([entry.key, next]);
      matched++;
      if (!options.multi) break;
    }
    if (!matched && options.upsert) {
      const { _id, ...fields } = upsertedDocument(selector, modifier, { rules, arrayFilters });
      const insertedId = this.insert({ _id: _id ?? options.insertedId ?? Random.id(), ...fields });
      return { matched, modified: 0, insertedId };
    }
    this.table.commit(writes, this.hooks);
    return { matched, modified: writes.length };
  }

  async findOneAsync(...args: FindArguments): Promise<Document | undefined> {
    return this.findOne(...args);
  }

  async insertAsync(document: Document): Promise<Id> {
    return this.insert(document);
  }

  async updateAsync(selector: Selector, modifier: Modifier, options?: UpdateOptions): Promise<number> {
    return this.update(selector, modifier, options);
  }

  async upsertAsync(selector: Selector, modifier: Modifier, options?: UpdateOptions): Promise<UpsertResult> {
    return this.upsert(selector, modifier, options);
  }

  async removeAsync(selector?: Selector): Promise<number> {
    return this.remove(selector);
  }

  /** Observers hear nothing until `resumeObservers`, and then only the net change. */
  pauseObservers(): void {
    this.table.pause();
  }

  resumeObservers(): void {
    this.table.resume();
  }

  /** Checks a new document, and returns the copy to keep. */
  protected admit(document: Document): Document {
    checkFieldNames(document);
    return EJSON.clone(document);
  }

  protected refuseDuplicate(id: unknown): never {
    refuse(`Duplicate _id '${String(id)}'`);
  }
}
