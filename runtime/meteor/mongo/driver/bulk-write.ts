/** Several writes in one call. They are not a transaction: those before a failure stay. */
import type { Document } from '../../minimongo/types.ts';
import { MongoServerError } from '../database/errors.ts';
import type { DriverCollection } from './driver-collection.ts';

export interface BulkResult {
  insertedCount: number;
  matchedCount: number;
  modifiedCount: number;
  deletedCount: number;
  upsertedCount: number;
  insertedIds: Record<number, unknown>;
  upsertedIds: Record<number, unknown>;
}

interface Request extends Document {
  document: Document;
  filter: Document;
  update: Document;
  replacement: Document;
}

function perform(collection: DriverCollection, operation: Document, index: number, result: BulkResult): void {
  const [name, request] = (Object.entries(operation)[0] ?? []) as [string, Request];
  if (name === 'insertOne') {
    result.insertedIds[index] = collection.insertOne(request.document).insertedId;
    result.insertedCount++;
  } else if (name === 'deleteOne' || name === 'deleteMany') {
    result.deletedCount += collection[name](request.filter).deletedCount;
  } else if (name === 'updateOne' || name === 'updateMany' || name === 'replaceOne') {
    const one = collection[name](request.filter, request.update ?? request.replacement, request as object);
    result.matchedCount += one.matchedCount;
    result.modifiedCount += one.modifiedCount;
    result.upsertedCount += one.upsertedCount;
    if (one.upsertedCount) result.upsertedIds[index] = one.upsertedId;
  } else throw new Error(`bulkWrite has no operation named ${name}`);
}

/** An `ordered` list stops at its first failure. Either kind then throws, with what was done in `result`. */
export function bulkWrite(
  collection: DriverCollection,
  operations: Document[],
  ordered: boolean,
): BulkResult {
  if (!Array.isArray(operations) || !operations.length)
    throw new Error('Invalid BulkOperation, Batch cannot be empty');
  const counts = { insertedCount: 0, matchedCount: 0, modifiedCount: 0, deletedCount: 0, upsertedCount: 0 };
  const result: BulkResult = { ...counts, insertedIds: {}, upsertedIds: {} };
  const writeErrors: { index: number; code: number; errmsg: string }[] = [];
  for (const [index, operation] of operations.entries()) {
    try {
      perform(collection, operation, index, result);
    } catch (error) {
      if (!(error instanceof MongoServerError)) throw error;
      writeErrors.push({ index, code: error.code, errmsg: error.message });
      if (ordered) break;
    }
  }
  const [first] = writeErrors;
  if (!first) return result;
  const error = new MongoServerError(first.code, first.errmsg);
  throw Object.assign(error, result, { name: 'MongoBulkWriteError', writeErrors, result });
}
