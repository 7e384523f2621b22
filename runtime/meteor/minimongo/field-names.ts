/** Minimongo keeps out keys that a selector or an update would take for a path or an operator. */
import { refuse } from './errors.ts';
import { isObject } from './values.ts';

/** MongoDB's own limit. It also stops a document that contains itself. */
export const MAX_DEPTH = 100;

export function checkDepth(depth: number): void {
  if (depth > MAX_DEPTH) refuse(`A document may be nested at most ${MAX_DEPTH} levels deep.`);
}

export function checkFieldNames(value: unknown, depth = 0): void {
  if (typeof value !== 'object' || value === null) return;
  checkDepth(depth);
  if (Array.isArray(value)) for (const element of value) checkFieldNames(element, depth + 1);
  else if (isObject(value)) {
    for (const key of Object.keys(value)) {
      if (key.startsWith('$')) refuse(`Key ${key} must not start with '$'`);
      if (key.includes('.')) refuse(`Key ${key} must not contain '.'`);
      if (key.includes('\0')) refuse(`Key ${key} must not contain null bytes`);
      checkFieldNames(value[key], depth + 1);
    }
  }
}
