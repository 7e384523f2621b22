/** Document ids: strings, or MongoDB's own ObjectIDs. */
import { EJSON } from '../ejson/index.ts';
import { Random } from '../random/index.ts';
import type { Id } from './types.ts';

export const looksLikeObjectID = (text: string): boolean => /^[0-9a-f]{24}$/.test(text);

/**
 * `Mongo.ObjectID`: a MongoDB-style id of 24 hexadecimal digits. Without an argument it is random.
 * Compare two with `equals`, not with `===`.
 */
export class ObjectID {
  readonly _str: string;

  constructor(hexString?: string) {
    this._str = hexString ? hexString.toLowerCase() : Random.hexString(24);
    if (!looksLikeObjectID(this._str)) throw new Error('Invalid hexadecimal string for creating an ObjectID');
  }

  equals(other: unknown): boolean {
    return other instanceof ObjectID && other._str === this._str;
  }

  toHexString(): string {
    return this._str;
  }

  /** The first four bytes as seconds. They are random in an id that Meteor made. */
  getTimestamp(): number {
    return Number.parseInt(this._str.slice(0, 8), 16);
  }

  toString(): string {
    return `ObjectID("${this._str}")`;
  }

  valueOf(): string {
    return this._str;
  }

  clone(): ObjectID {
    return new ObjectID(this._str);
  }

  typeName(): string {
    return 'oid';
  }

  toJSONValue(): string {
    return this._str;
  }
}

EJSON.addType('oid', (hexString) => new ObjectID(String(hexString)));

export const isId = (value: unknown): value is Id =>
  typeof value === 'string' || typeof value === 'number' || value instanceof ObjectID;

/** The inverse of `wireId`. */
export function parseWireId(text: string): Id | undefined {
  if (text === '-') return undefined;
  if (text.startsWith('-')) return text.slice(1);
  if (text.startsWith('~')) return JSON.parse(text.slice(1)) as Id;
  return looksLikeObjectID(text) ? new ObjectID(text) : text;
}
