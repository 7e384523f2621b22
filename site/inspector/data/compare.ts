/** Sets each client's copy of a collection beside the server's, and says why they differ. */
import type { ClientId } from '../../../runtime/engines/network.ts';
import { wireId } from '../../../runtime/meteor/ddp-common/documents.ts';
import type { Json, JsonObject } from '../../../runtime/meteor/host.ts';
import type { CachedCollection, DatabaseSnapshot, SubscriptionView } from '../../../runtime/meteor/tools.ts';
import { compareValues, field } from '../model/values.ts';

export interface DataSnapshot {
  database: DatabaseSnapshot;
  /** `views` is `null` while the server has no session for the client. */
  clients: { id: ClientId; cache: CachedCollection[]; views: SubscriptionView[] | null }[];
}

export type CopyState =
  | 'same'
  | 'optimistic'
  | 'not published'
  /** The server has sent, or will send, something that has not arrived. */
  | 'behind'
  /** In no collection of the database: a publication made it up. */
  | 'by hand'
  /** Published, but the client's code has no such collection to put it in. */
  | 'no collection'
  | 'absent';

export type FieldState = 'same' | 'hidden' | 'partly hidden' | 'differs' | 'missing';

export interface Copy {
  client: ClientId;
  state: CopyState;
  fields: JsonObject | null;
  /** The fields that are not as the server has them. */
  marks: Map<string, FieldState>;
  /** The subscriptions that publish it. */
  sources: { name: string | null; fields: string[] }[];
}

export interface Row {
  id: string;
  /** With its `_id`. */
  server: JsonObject | null;
  copies: Copy[];
}

export function collectionNames({ database, clients }: DataSnapshot): string[] {
  const collections = [...database.collections, ...clients.flatMap(({ cache }) => cache)];
  const filled = new Set(collections.filter(({ documents }) => documents.length).map(({ name }) => name));
  const internal = (name: string) => /^meteor[_.]/.test(name);
  const rank = (name: string) => (internal(name) ? 3 : name === 'users' ? 2 : filled.has(name) ? 0 : 1);
  return [...new Set(collections.map(({ name }) => name))]
    .filter((name) => !internal(name) || filled.has(name))
    .sort((first, second) => rank(first) - rank(second) || first.localeCompare(second));
}

function idOf(id: Json | undefined): string {
  const hex = field(id, '$value');
  if (typeof hex === 'string') return hex;
  return typeof id === 'object' && id !== null ? JSON.stringify(id) : wireId(id);
}

/** A row for each document that anyone has: the server's in their order, and then the rest. */
export function compare({ database, clients }: DataSnapshot, collection: string): Row[] {
  const stored = database.collections.find(({ name }) => name === collection)?.documents ?? [];
  const server = new Map(stored.map((document) => [idOf(document._id), document]));
  const ids = new Set(server.keys());
  const sides = clients.map(({ id: client, cache, views }) => {
    const own = cache.find(({ name }) => name === collection);
    const documents = new Map(own?.documents.map(({ id, fields }) => [id, fields]));
    for (const id of documents.keys()) ids.add(id);
    const sources = new Map<string, Copy['sources']>();
    for (const { name, documents: published } of views ?? []) {
      for (const { collection: from, id, fields } of published)
        if (from === collection) sources.set(id, [...(sources.get(id) ?? []), { name, fields }]);
    }
    return {
      client,
      declared: !!own,
      connected: !!views,
      documents,
      sources,
      guessed: new Set(own?.optimistic),
    };
  });

  return Array.from(ids, (id) => {
    const original = server.get(id) ?? null;
    const copies = sides.map(({ client, declared, connected, documents, sources: all, guessed }): Copy => {
      const fields = documents.get(id) ?? null;
      const sources = all.get(id) ?? [];
      const published = sources.length > 0;
      const marks = original && fields ? markFields(original, fields, sources, guessed.has(id)) : new Map();
      const differs = [...marks.values()].some((mark) => mark === 'differs' || mark === 'missing');
      let state: CopyState;
      if (guessed.has(id)) state = 'optimistic';
      else if (!fields && published) state = declared ? 'behind' : 'no collection';
      else if (!fields) state = !original ? 'absent' : connected ? 'not published' : 'behind';
      else if (!original) state = published ? 'by hand' : 'behind';
      else state = differs || (connected && !published) ? 'behind' : 'same';
      return { client, state, fields, marks, sources };
    });
    return { id, server: original, copies };
  });
}

function markFields(original: JsonObject, copy: JsonObject, sources: Copy['sources'], guessed: boolean) {
  const marks = new Map<string, FieldState>();
  for (const key of new Set([...Object.keys(original), ...Object.keys(copy)])) {
    if (key === '_id') continue;
    const [stored, cached] = [field(original, key), field(copy, key)];
    if (cached === undefined) {
      marks.set(key, sources.some(({ fields }) => fields.includes(key)) ? 'missing' : 'hidden');
      continue;
    }
    const likeness = stored === undefined ? 'different' : compareValues(stored, cached);
    if (likeness !== 'same') marks.set(key, likeness === 'part' && !guessed ? 'partly hidden' : 'differs');
  }
  return marks;
}

export const hasDifference = ({ copies }: Row): boolean =>
  copies.some(({ state, marks }) => (state !== 'same' && state !== 'absent') || marks.size > 0);

/** Every version of a row's document, each with an `_id`, for a selector to test. */
export function versions({ id, server, copies }: Row): JsonObject[] {
  const _id = server?._id ?? id.replace(/^-/, '');
  const cached = copies.flatMap(({ fields }) => (fields ? [{ ...fields, _id }] : []));
  return server ? [server, ...cached] : cached;
}
