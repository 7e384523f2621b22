/** The words that collections, cursors and queries share. */
import type { ObjectID } from './object-id.ts';

export type Id = string | number | ObjectID;

/** A stored document never changes: a write replaces it, and readers are given copies. */
export type Document = Record<string, unknown>;

/** An id, a Mongo selector, or a function that is called with each document as `this`. */
export type Selector = Id | Document | ((this: Document) => unknown) | null | undefined;

/** Update operators such as `{ $set: { … } }`, or a whole new document. */
export type Modifier = Document | Document[];

export type SortSpecifier = Document | unknown[] | string | ((a: Document, b: Document) => number);

export type Transform = (document: Document) => Document;

/** How strings compare. A `strength` of 2 ignores letter case, and 1 ignores accents too. */
export interface Collation {
  locale: string;
  strength?: number;
  caseLevel?: boolean;
  numericOrdering?: boolean;
}

export interface FindOptions {
  sort?: SortSpecifier;
  skip?: number;
  /** `0` means no limit. */
  limit?: number;
  /** The fields to include (`1`) or to leave out (`0`). */
  projection?: Document;
  /** The older name of `projection`. */
  fields?: Document;
  collation?: Collation;
  /** `false` makes no dependency, and gives an observer only the present documents. */
  reactive?: boolean;
  /** Replaces the collection's transform; `null` turns it off. */
  transform?: Transform | null;
}

export interface UpdateOptions {
  /** Changes every match, not only the first. */
  multi?: boolean;
  /** Inserts a document when nothing matches. */
  upsert?: boolean;
  /** Conditions for `$[name]` in a path. Server only. */
  arrayFilters?: Document[];
  /** The id for the document that an upsert inserts. */
  insertedId?: Id;
}

export interface UpsertResult {
  numberAffected: number;
  insertedId?: Id;
}

/**
 * Whose rules a collection follows. Minimongo refuses things that MongoDB allows, and an app that
 * works here must work on Meteor, so each side keeps its own.
 */
export interface Rules {
  mongodb: boolean;
  /** Set for a query with a collation. */
  compareText?: (a: string, b: string) => number;
  /** Compiles `$expr`. */
  expression?(expression: unknown): (document: Document) => boolean;
  /** Runs an update that is given as aggregation stages. */
  pipeline?(document: Document, stages: Document[]): Document;
}

export const MINIMONGO: Rules = { mongodb: false };
