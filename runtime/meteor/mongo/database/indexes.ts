/** A collection's indexes. They keep values unique and let documents expire; they do not speed up queries. */
import { EJSON } from '../../ejson/index.ts';
import { compilePath, elementsOf } from '../../minimongo/paths.ts';
import { compileSelector } from '../../minimongo/selector.ts';
import type { Document } from '../../minimongo/types.ts';
import { isObject } from '../../minimongo/values.ts';
import { CODES, duplicateKey, MongoServerError } from './errors.ts';

export interface IndexDescription extends Document {
  name: string;
  key: Document;
  unique?: boolean;
  /** Leaves out documents that lack all of the fields. */
  sparse?: boolean;
  partialFilterExpression?: Document;
  expireAfterSeconds?: number;
  /** A `strength` of 1 or 2 ignores letter case. */
  collation?: { strength?: number };
}

export const ID_INDEX: IndexDescription = { name: '_id_', key: { _id: 1 } };

export function describeIndex(fields: unknown, options: Document = {}): IndexDescription {
  const key = typeof fields === 'string' ? { [fields]: 1 } : fields;
  if (!isObject(key) || !Object.keys(key).length) {
    throw new MongoServerError(CODES.badValue, 'An index needs an object of fields, such as { email: 1 }.');
  }
  const { background: _background, name, ...rest } = options;
  return { name: String(name ?? Object.entries(key).flat().join('_')), key, ...rest };
}

/** Knows which document holds each value of a unique index. */
export class UniqueIndex {
  readonly #collection: string;
  readonly #description: IndexDescription;
  readonly #paths: ReturnType<typeof compilePath>[];
  readonly #covers: ReturnType<typeof compileSelector>['test'];
  readonly #holders = new Map<string, string>();

  constructor(collection: string, description: IndexDescription) {
    this.#collection = collection;
    this.#description = description;
    this.#paths = Object.keys(description.key).map(compilePath);
    this.#covers = compileSelector(description.partialFilterExpression ?? {}, { mongodb: true }).test;
  }

  /** Throws if another document holds one of this one's values. */
  check(id: string, document: Document): void {
    for (const values of this.#entries(document)) {
      const holder = this.#holders.get(this.#text(values));
      if (holder !== undefined && holder !== id) duplicateKey(this.#collection, this.#description, values);
    }
  }

  move(id: string, before: Document | null, after: Document | null): void {
    if (before) for (const values of this.#entries(before)) this.#holders.delete(this.#text(values));
    if (after) for (const values of this.#entries(after)) this.#holders.set(this.#text(values), id);
  }

  #text(values: unknown[]): string {
    const text = EJSON.stringify(values);
    return (this.#description.collation?.strength ?? 3) < 3 ? text.toLowerCase() : text;
  }

  /** One entry for each element of an array. Fields in one array go together; a missing field is `null`. */
  #entries(document: Document): unknown[][] {
    const columns = this.#paths.map((reach) => elementsOf(reach(document)).map(({ value }) => value));
    const isAbsent = columns.every((column) => column.every((value) => value === undefined));
    if ((this.#description.sparse && isAbsent) || !this.#covers(document, {})) return [];
    const length = Math.max(1, ...columns.map((column) => column.length));
    return Array.from({ length }, (_, i) =>
      columns.map((column) => column[column.length > 1 ? i : 0] ?? null),
    );
  }
}
