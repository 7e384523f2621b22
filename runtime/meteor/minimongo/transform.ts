/** A `transform` may give a document methods and computed fields, but never another `_id`. */
import { Tracker } from '../tracker/index.ts';
import type { Transform } from './types.ts';
import { isObject, same } from './values.ts';

const checked = new WeakSet<Transform>();

/** Wraps a transform so that it makes no dependencies and keeps the `_id`. */
export function checkedTransform(transform: Transform | null | undefined): Transform | null {
  if (!transform || checked.has(transform)) return transform ?? null;
  const wrapped: Transform = (document) => {
    if (!Object.hasOwn(document, '_id')) throw new Error('can only transform documents with _id');
    const id = document._id;
    const result = Tracker.nonreactive(() => transform(document));
    if (!isObject(result)) throw new Error('transform must return object');
    if (!Object.hasOwn(result, '_id')) result._id = id;
    else if (!same(result._id, id)) throw new Error("transformed document can't have different _id");
    return result;
  };
  checked.add(wrapped);
  return wrapped;
}
