/** Compares a value with a pattern. Mismatches come lazily, so taking the first costs no more than finding it. */
import { EJSON } from '../ejson/index.ts';
import {
  ANY,
  INTEGER,
  MatchError,
  NON_EMPTY_STRING,
  OneOf,
  OpenObject,
  Optional,
  Where,
} from './patterns.ts';

export interface Mismatch {
  message: string;
  path: string;
}

type Mismatches = Generator<Mismatch, void>;

const TYPE_NAMES = new Map<unknown, string>([
  [String, 'string'],
  [Number, 'number'],
  [Boolean, 'boolean'],
  [Function, 'function'],
  [undefined, 'undefined'],
]);

function show(value: unknown): string {
  try {
    return EJSON.stringify(value) ?? String(value);
  } catch {
    return typeof value;
  }
}

const typeOf = (value: unknown): string => (value === null ? 'null' : typeof value);

function pathTo(path: string, key: string): string {
  if (/^\d+$/.test(key)) return `${path}[${key}]`;
  if (!/^[a-z_$][\w$]*$/i.test(key)) return `${path}[${JSON.stringify(key)}]`;
  return path ? `${path}.${key}` : key;
}

function isPlainObject(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

export function matches(value: unknown, pattern: unknown): boolean {
  return mismatches(value, pattern).next().done === true;
}

export function* mismatches(value: unknown, pattern: unknown, path = ''): Mismatches {
  if (pattern === ANY) return;
  if (Array.isArray(pattern)) return yield* ofArray(value, pattern, path);
  if (pattern instanceof Where) return yield* ofCondition(value, pattern, path);
  if (pattern instanceof OpenObject) return yield* ofObject(value, pattern.fields, path, pattern);
  if (pattern === Object) return yield* ofObject(value, {}, path, { rest: ANY });
  if (typeof pattern === 'object' && pattern && !(pattern instanceof OneOf))
    return yield* ofObject(value, pattern, path);
  const message = ofWholeValue(value, pattern);
  if (message) yield { message, path };
}

function ofWholeValue(value: unknown, pattern: unknown): string | false {
  const type = TYPE_NAMES.get(pattern);
  if (type) return typeof value !== type && `Expected ${type}, got ${typeOf(value)}`;
  if (pattern === INTEGER)
    return !(typeof value === 'number' && (value | 0) === value) && `Expected Integer, got ${show(value)}`;
  if (pattern === NON_EMPTY_STRING)
    return ofWholeValue(value, String) || (value === '' && 'Failed Match.Where validation');
  if (pattern instanceof OneOf) {
    return (
      !pattern.choices.some((choice) => matches(value, choice)) &&
      'Failed Match.OneOf, Match.Maybe or Match.Optional validation'
    );
  }
  if (typeof pattern === 'function')
    return !(value instanceof pattern) && `Expected ${pattern.name || 'particular constructor'}`;
  return value !== pattern && `Expected ${String(pattern)}, got ${show(value)}`;
}

function* ofArray(value: unknown, pattern: unknown[], path: string): Mismatches {
  if (pattern.length !== 1) {
    yield { message: `Bad pattern: arrays must have one type element ${show(pattern)}`, path };
  } else if (!Array.isArray(value) && Object.prototype.toString.call(value) !== '[object Arguments]') {
    yield { message: `Expected array, got ${show(value)}`, path };
  } else {
    let index = 0;
    for (const item of value as unknown[]) yield* mismatches(item, pattern[0], `${path}[${index++}]`);
  }
}

function* ofCondition(value: unknown, { condition }: Where, path: string): Mismatches {
  let mismatch: Mismatch | undefined;
  try {
    if (!condition(value)) mismatch = { message: 'Failed Match.Where validation', path };
  } catch (error) {
    if (!(error instanceof MatchError)) throw error;
    mismatch = { message: error.message, path: [path, error.path].filter(Boolean).join('.') };
  }
  if (mismatch) yield mismatch;
}

function* ofObject(value: unknown, fields: object, path: string, open?: { rest: unknown }): Mismatches {
  if (typeof value !== 'object' || value === null)
    return yield { message: `Expected object, got ${typeOf(value)}`, path };
  if (!isPlainObject(value)) return yield { message: 'Expected plain object', path };
  const patterns = new Map<string, unknown>(Object.entries(fields));
  for (const [key, field] of Object.entries(value)) {
    const pattern = patterns.has(key) ? patterns.get(key) : open?.rest;
    if (!open && !patterns.has(key)) yield { message: 'Unknown key', path: pathTo(path, key) };
    else yield* mismatches(field, pattern instanceof Optional ? pattern.pattern : pattern, pathTo(path, key));
  }
  for (const [key, pattern] of patterns) {
    if (!(pattern instanceof Optional) && !Object.hasOwn(value, key))
      yield { message: `Missing key '${key}'`, path };
  }
}
