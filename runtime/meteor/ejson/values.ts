/** The kinds of value that EJSON knows, and how to copy and compare them. */
import type { Json } from '../host.ts';

/** An instance of a type given to `EJSON.addType`. */
export interface CustomValue {
  typeName(): string;
  toJSONValue(): Json;
  clone?(): CustomValue;
  equals?(other: unknown): boolean;
}

export const customTypes = new Map<string, (json: Json) => unknown>();

export function isBinary(value: unknown): value is Uint8Array {
  return value instanceof Uint8Array;
}

export function isCustom(value: object): value is CustomValue {
  const { typeName, toJSONValue } = value as Partial<CustomValue>;
  return (
    typeof typeName === 'function' &&
    typeof toJSONValue === 'function' &&
    customTypes.has(typeName.call(value))
  );
}

/** Sets an own property, even one named `__proto__`. */
export function setOwn<T>(object: Record<string, T>, key: string, value: T): void {
  if (key !== '__proto__') object[key] = value;
  else Object.defineProperty(object, key, { value, enumerable: true, writable: true, configurable: true });
}

export function mapValues<T>(object: object, map: (value: unknown) => T): Record<string, T> {
  const mapped: Record<string, T> = {};
  for (const key of Object.keys(object)) setOwn(mapped, key, map((object as Record<string, unknown>)[key]));
  return mapped;
}

export function clone<T>(value: T): T {
  return typeof value === 'object' && value !== null ? (cloneObject(value) as T) : value;
}

function cloneObject(value: object): unknown {
  if (Array.isArray(value)) return value.map(clone);
  if (value instanceof Date) return new Date(value.getTime());
  if (value instanceof RegExp) return value;
  if (isBinary(value)) return new Uint8Array(value);
  if (typeof (value as CustomValue).clone === 'function') return (value as Required<CustomValue>).clone();
  if (isCustom(value)) return customTypes.get(value.typeName())?.(clone(value.toJSONValue()));
  return mapValues(value, clone);
}

export function equals(a: unknown, b: unknown, options?: { keyOrderSensitive?: boolean }): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return Number.isNaN(a) && Number.isNaN(b);
  if (Array.isArray(a) || Array.isArray(b)) {
    return Array.isArray(a) && Array.isArray(b) && sameItems(a, b, (x, y) => equals(x, y, options));
  }
  if (a instanceof Date || b instanceof Date)
    return a instanceof Date && b instanceof Date && Object.is(+a, +b);
  if (a instanceof RegExp || b instanceof RegExp)
    return a instanceof RegExp && b instanceof RegExp && `${a}` === `${b}`;
  if (isBinary(a) || isBinary(b)) return isBinary(a) && isBinary(b) && sameItems(a, b, Object.is);
  if (hasEquals(a)) return a.equals(b);
  if (hasEquals(b)) return b.equals(a);
  if (isCustom(a) || isCustom(b)) {
    return (
      isCustom(a) && isCustom(b) && a.typeName() === b.typeName() && equals(a.toJSONValue(), b.toJSONValue())
    );
  }
  const [keys, otherKeys] = [Object.keys(a), Object.keys(b)];
  return (
    keys.length === otherKeys.length &&
    keys.every(
      (key, index) =>
        (options?.keyOrderSensitive ? key === otherKeys[index] : Object.hasOwn(b, key)) &&
        equals((a as Record<string, unknown>)[key], (b as Record<string, unknown>)[key], options),
    )
  );
}

function hasEquals(value: object): value is { equals(other: unknown): boolean } {
  return typeof (value as CustomValue).equals === 'function';
}

function sameItems(
  a: ArrayLike<unknown>,
  b: ArrayLike<unknown>,
  same: (x: unknown, y: unknown) => boolean,
): boolean {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (!same(a[index], b[index])) return false;
  return true;
}
