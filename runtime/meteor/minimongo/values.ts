/**
 * How MongoDB sees values: any two can be ordered, kinds first, and two objects are equal only if
 * their keys come in the same order. Keys such as `constructor` and `__proto__` are plain data.
 */
import { EJSON } from '../ejson/index.ts';
import { ObjectID } from './object-id.ts';
import type { Document, Rules } from './types.ts';

/** In sort order. */
const KINDS = [
  'null',
  'number',
  'string',
  'object',
  'array',
  'binData',
  'objectId',
  'bool',
  'date',
  'regex',
  'javascript',
] as const;

export type Kind = (typeof KINDS)[number];

export function kindOf(value: unknown): Kind {
  if (typeof value === 'string') return 'string';
  if (typeof value === 'number') return 'number';
  if (typeof value === 'boolean') return 'bool';
  if (value == null) return 'null';
  if (typeof value !== 'object') return 'javascript';
  if (Array.isArray(value)) return 'array';
  if (value instanceof Date) return 'date';
  if (value instanceof RegExp) return 'regex';
  if (value instanceof Uint8Array) return 'binData';
  return value instanceof ObjectID ? 'objectId' : 'object';
}

export const isObject = (value: unknown): value is Document => kindOf(value) === 'object';

/** A field of the object itself, never of its prototype. */
export const own = (object: Document, key: string): unknown =>
  Object.hasOwn(object, key) ? object[key] : undefined;

export const isIndex = (key: string): boolean => /^\d+$/.test(key);

export const same = (a: unknown, b: unknown): boolean =>
  a === b || EJSON.equals(a, b, { keyOrderSensitive: true });

const order = <T>(a: T, b: T): number => (a < b ? -1 : a > b ? 1 : 0);

function compareLists(a: ArrayLike<unknown>, b: ArrayLike<unknown>): number {
  for (let i = 0; i < a.length && i < b.length; i++) {
    const difference = compare(a[i], b[i]);
    if (difference) return difference;
  }
  return a.length - b.length;
}

/** A total order. A missing value comes before all others, and `NaN` before all numbers. */
export function compare(a: unknown, b: unknown, compareText: Rules['compareText'] = order): number {
  if (typeof a === 'string' && typeof b === 'string') return compareText(a, b);
  if (typeof a === 'number' && typeof b === 'number') {
    return a < b ? -1 : a > b ? 1 : Number(Number.isNaN(b)) - Number(Number.isNaN(a));
  }
  if (a === undefined || b === undefined) return Number(b === undefined) - Number(a === undefined);
  const kind = kindOf(a);
  if (kind !== kindOf(b)) return KINDS.indexOf(kind) - KINDS.indexOf(kindOf(b));
  switch (kind) {
    case 'object':
      return compareLists(Object.entries(a as Document).flat(), Object.entries(b as Document).flat());
    case 'array':
      return compareLists(a as unknown[], b as unknown[]);
    case 'binData':
      return (a as Uint8Array).length - (b as Uint8Array).length || compareLists(a as [], b as []);
    case 'date':
      return compare((a as Date).getTime(), (b as Date).getTime());
    default:
      return order(String(a), String(b));
  }
}

/** True for `{ $gt: 1 }`, false for a plain value. An object that mixes the two is an error. */
export function isOperators(value: unknown): value is Document {
  if (!isObject(value)) return false;
  const keys = Object.keys(value);
  const operators = keys.filter((key) => key.startsWith('$')).length;
  if (operators && operators < keys.length) {
    throw new Error(`Inconsistent operators in selector: ${JSON.stringify(value)}`);
  }
  return operators > 0;
}
