/** What becomes of a value on its way into MongoDB, and back out of storage. */
import { setField } from '../../ddp-common/documents.ts';
import { EJSON, isCustom, mapValues } from '../../ejson/index.ts';
import type { Json, JsonObject } from '../../host.ts';
import { checkDepth } from '../../minimongo/field-names.ts';
import type { Document } from '../../minimongo/types.ts';
import { isObject } from '../../minimongo/values.ts';
import { CODES, MongoServerError } from './errors.ts';

export const MAX_DOCUMENT_BYTES = 16 * 1024 * 1024;

/**
 * A copy without the fields that are `undefined` or functions. Meteor's driver drops them from
 * selectors too, so `{ owner: undefined }` matches every document on the server.
 */
export function toBson<T>(value: T, depth = 0): T {
  if (typeof value !== 'object' || value === null) return value;
  checkDepth(depth);
  if (Array.isArray(value))
    return Array.from(value, (element: unknown) => toBson(element, depth + 1) ?? null) as T;
  if (!isObject(value) || isCustom(value)) return EJSON.clone(value);
  const copy: Document = {};
  for (const [key, field] of Object.entries(value)) {
    const isKept = field !== undefined && (typeof field !== 'function' || key === '$where');
    if (isKept) setField(copy, key, toBson(field, depth + 1));
  }
  return copy as T;
}

/** About the size of the BSON. */
function bytesOf(value: unknown, depth: number): number {
  if (typeof value === 'string' || value instanceof Uint8Array) return value.length + 5;
  if (typeof value !== 'object' || value === null) return 8;
  checkDepth(depth);
  let bytes = 5;
  for (const [key, field] of Object.entries(value)) bytes += key.length + 2 + bytesOf(field, depth + 1);
  return bytes;
}

export function checkSize(document: Document): void {
  if (bytesOf(document, 0) <= MAX_DOCUMENT_BYTES) return;
  throw new MongoServerError(CODES.tooLarge, 'A document may be at most 16 MB.');
}

/** A stored value whose type the app no longer defines opens as the plain data `{ $type, $value }`. */
export function fromStored(json: Json): unknown {
  try {
    return EJSON.fromJSONValue(json);
  } catch {
    if (Array.isArray(json)) return json.map(fromStored);
    return mapValues(json as JsonObject, (field) => fromStored(field as Json));
  }
}
