/** What a dotted path such as `copies.shelf` reaches. Each array on the way fans out into its objects. */
import type { Document } from './types.ts';
import { isIndex, isObject, own } from './values.ts';

export interface Reached {
  /** `undefined` when an object lacks the field. */
  value: unknown;
  /** Its place in the first array that the path fanned out in: what `$` stands for in an update. */
  position?: number;
  /** An array that was picked by number, as by `grid.0`, stands for itself and not for its elements. */
  picked?: boolean;
}

export function compilePath(path: string): (document: Document) => Reached[] {
  const keys = path.split('.');
  if (keys.length === 1) return (document) => [{ value: own(document, path) }];

  function follow(value: unknown, depth: number, position: number | undefined, found: Reached[]): Reached[] {
    const key = keys[depth];
    if (key === undefined) found.push({ value, position });
    else if (isObject(value)) follow(own(value, key), depth + 1, position, found);
    else if (!Array.isArray(value)) found.push({ value: undefined, position });
    else {
      if (isIndex(key) && Number(key) < value.length) {
        const element: unknown = value[Number(key)];
        if (depth === keys.length - 1) found.push({ value: element, position, picked: true });
        else if (typeof element === 'object' && element) follow(element, depth + 1, position, found);
      }
      value.forEach((element: unknown, index) => {
        if (isObject(element)) follow(element, depth, position ?? index, found);
      });
    }
    return found;
  }

  return (document) => follow(document, 0, undefined, []);
}

/** The values with each array replaced by its elements. */
export const elementsOf = (reached: Reached[]): Reached[] =>
  reached.flatMap((one) =>
    Array.isArray(one.value) && !one.picked
      ? one.value.map((value: unknown, index) => ({ value, position: one.position ?? index }))
      : [one],
  );
