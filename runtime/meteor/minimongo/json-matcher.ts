/** Selectors for tools, which hold documents as JSON. No code in a selector is ever run. */
import { EJSON } from '../ejson/index.ts';
import type { JsonObject } from '../host.ts';
import { compileSelector } from './selector.ts';
import type { Document } from './types.ts';
import { isObject } from './values.ts';

const BUILT_IN = /^\$(date|binary|regexp|InfNaN|escape)$/;

/** Like `EJSON.fromJSONValue`, but a type that only the app knows stays `{ $type, $value }`. */
function revive(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(revive);
  if (!isObject(value)) return value;
  if (value.$type === 'oid' || Object.keys(value).some((key) => BUILT_IN.test(key))) {
    return EJSON.fromJSONValue(value as JsonObject);
  }
  return Object.fromEntries(Object.entries(value).map(([key, field]) => [key, revive(field)]));
}

/**
 * Compiles a selector into a test for documents in EJSON's JSON form. The selector may hold dates
 * and regular expressions in either form. A selector that is wrong throws an error that says why.
 */
export function jsonMatcher(selector: Document): (document: JsonObject) => boolean {
  const { test } = compileSelector(revive(selector) as Document, { mongodb: true });
  return (document) => test(revive(document) as Document, {});
}
