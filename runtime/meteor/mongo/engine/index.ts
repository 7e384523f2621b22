/**
 * Aggregation, which is all mingo's. It is an optional library, since it is large and few apps use it.
 * A pipeline may have come from a client, so the operators that run code are off.
 */
import { aggregate as run, ProcessingMode, Query } from 'mingo';
import type { Document } from '../../minimongo/types.ts';

const OPTIONS = { scriptEnabled: false, processingMode: ProcessingMode.CLONE_INPUT };

const UPDATE_STAGES = /^\$(addFields|set|project|unset|replaceRoot|replaceWith)$/;

/** `collection` gives the documents for `$lookup` and its kin. */
export function aggregate(
  documents: Document[],
  stages: Document[],
  collection: (name: string) => Document[],
): Document[] {
  return run(documents, stages, { ...OPTIONS, collectionResolver: collection }) as Document[];
}

export function compileExpression(expression: unknown): (document: Document) => boolean {
  const query = new Query({ $expr: expression }, OPTIONS);
  return (document) => query.test(document);
}

export function updateWithStages(document: Document, stages: Document[]): Document {
  const other = stages.flatMap(Object.keys).find((name) => !UPDATE_STAGES.test(name));
  if (other) throw new Error(`${other} is not allowed to be used within an update`);
  return { _id: document._id, ...aggregate([document], stages, () => [])[0] };
}
