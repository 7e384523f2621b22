/** Documents as `observeChanges` and DDP see them: top-level fields, without the `_id`. */
import { type Fields, setField } from '../ddp-common/documents.ts';
import { EJSON } from '../ejson/index.ts';
import type { Document } from './types.ts';
import { own } from './values.ts';

export function fieldsOf({ _id, ...fields }: Document): Fields {
  return fields;
}

/** The fields that differ. One that is gone is `undefined`. */
export function changedFields(before: Document, after: Document): Fields {
  const changes: Fields = {};
  for (const key of Object.keys(after)) {
    if (!EJSON.equals(own(before, key), after[key])) setField(changes, key, after[key]);
  }
  for (const key of Object.keys(before)) {
    if (!Object.hasOwn(after, key) && before[key] !== undefined) setField(changes, key, undefined);
  }
  return changes;
}

export const sameFields = (a: Document, b: Document): boolean =>
  a === b || Object.keys(changedFields(a, b)).length === 0;
