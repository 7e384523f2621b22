/** Documents as DDP sees them: an id that is always a string, and top-level fields. */

import { setOwn } from '../ejson/index.ts';

/** A document without its `_id`. In a change, `undefined` clears a field. */
export type Fields = Record<string, unknown>;

/** Sets a field as data, even one named `__proto__`. */
export const setField = setOwn<unknown>;

const OBJECT_ID = /^[0-9a-f]{24}$/;

/**
 * The wire form of an `_id`. An ObjectID is its 24 hex digits and a number is `~` and its JSON.
 * A string stays as it is, unless it could be taken for one of those: then `-` goes before it.
 */
export function wireId(id: unknown): string {
  if (typeof id === 'string') return /^[-~{]/.test(id) || OBJECT_ID.test(id) ? `-${id}` : id;
  if (id === undefined) return '-';
  if (typeof id !== 'object' || id === null) return `~${JSON.stringify(id)}`;
  if ('toHexString' in id && typeof id.toHexString === 'function') return String(id.toHexString());
  throw new Error('Meteor does not currently support objects other than ObjectID as ids');
}

/** A copy of `fields` with a change applied. */
export function withChange(fields: Fields, change: Fields): Fields {
  const next = { ...fields, ...change };
  for (const key of Object.keys(change)) if (change[key] === undefined) delete next[key];
  return next;
}
