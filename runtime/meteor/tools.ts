/**
 * What a running app shows to tools: the inspector, the shells and lesson checks. App code cannot
 * reach any of it. All values are JSON; documents are in EJSON's JSON form and ids as on the wire.
 */
import type { Json, JsonObject, SourcePlace } from './host.ts';

export interface CollectionSnapshot {
  name: string;
  documents: JsonObject[];
  indexes: JsonObject[];
}

/** The stored form of a server's database. */
export interface DatabaseSnapshot {
  version: 1;
  collections: CollectionSnapshot[];
}

export type DatabaseChange =
  | { op: 'put'; collection: string; document: JsonObject }
  | { op: 'remove'; collection: string; _id: Json }
  | { op: 'indexes'; collection: string; indexes: JsonObject[] }
  | { op: 'drop'; collection: string };

/** A document in a client's cache. */
export interface CachedDocument {
  id: string;
  fields: JsonObject;
}

/** A client's copy of one collection, on its default connection. */
export interface CachedCollection {
  name: string;
  documents: CachedDocument[];
  /** Ids that a stub inserted, changed or removed, and that the server has not settled yet. */
  optimistic: string[];
}

/** One document written by a stub. `null` stands for no document. */
export interface StubWrite {
  collection: string;
  id: string;
  before: JsonObject | null;
  after: JsonObject | null;
}

/** How the server's version compared with a stub's: the same, the one before, or a third. */
export type StubOutcome = 'confirmed' | 'rolled-back' | 'corrected';

export type ClientNotice =
  | { kind: 'stub-wrote'; methodId: string; method: string; writes: StubWrite[] }
  | { kind: 'stub-settled'; methodId: string; collection: string; id: string; outcome: StubOutcome }
  | { kind: 'cache-changed' };

export type ServerNotice = {
  kind: 'insecure-write';
  session: string;
  collection: string;
  operation: 'insert' | 'update' | 'remove';
};

export interface Definition {
  kind: 'method' | 'publication';
  /** `null` for a publication that goes to everyone. */
  name: string | null;
  /** `null` when a package defined it. */
  place: SourcePlace | null;
}

/** What one subscription has put into a session's merge box. */
export interface SubscriptionView {
  /** The client's id for it; `null` when nobody asked for it, as with `autopublish`. */
  id: string | null;
  name: string | null;
  documents: { collection: string; id: string; fields: string[] }[];
}

export interface ClientTools {
  cache(): CachedCollection[];
  /** The state to carry over a hot code push: `Session`, and each named `ReactiveDict`. */
  migrate(): JsonObject;
}

export interface ServerTools {
  definitions(): Definition[];
  /** `session` is the id in the `connected` frame. */
  subscriptions(session: string): SubscriptionView[];
  /** Runs one `meteor mongo` input and returns what it prints. */
  mongo(input: string): Promise<string>;
}
