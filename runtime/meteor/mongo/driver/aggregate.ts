/** Runs a pipeline on a collection. A last stage of `$out` or `$merge` is stored as ordinary writes. */
import { wireId } from '../../ddp-common/documents.ts';
import { ObjectID } from '../../minimongo/object-id.ts';
import type { Document, Id } from '../../minimongo/types.ts';
import { isObject } from '../../minimongo/values.ts';
import { toBson } from '../database/bson.ts';
import type { Database } from '../database/database.ts';
import type { StoredCollection } from '../database/stored-collection.ts';

function replaceAll(target: StoredCollection, documents: Document[]): void {
  const kept = new Set(documents.map(({ _id }) => wireId(_id)));
  for (const { _id } of target.query().fetch()) if (!kept.has(wireId(_id))) target.remove(_id as Id);
  for (const document of documents) target.upsert((document._id as Id) ?? new ObjectID(), document);
}

export function aggregate(source: StoredCollection, stages: Document[], database: Database): Document[] {
  if (!Array.isArray(stages)) throw new Error('Argument "pipeline" must be an array of aggregation stages');
  const { $out, $merge } = stages.at(-1) ?? {};
  const into = $out ?? (isObject($merge) ? $merge.into : $merge);
  const targetName = isObject(into) ? into.coll : into;

  // mingo writes into the arrays that it is given, so each collection is read once.
  const read = new Map<unknown, Document[]>();
  const documentsOf = (name: string): Document[] => {
    if (!read.has(name)) read.set(name, database.collection(name).query().fetch());
    return read.get(name)!;
  };
  const pipeline = toBson($out ? stages.slice(0, -1) : stages);
  const results = toBson(database.engine.aggregate(source.query().fetch(), pipeline, documentsOf));
  if (typeof targetName !== 'string') return results;
  replaceAll(database.collection(targetName), $out ? results : documentsOf(targetName));
  return [];
}
