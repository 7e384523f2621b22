/**
 * ## Checking arguments
 *
 * `import { check, Match } from 'meteor/check'`. A client can send anything, so a method or
 * publication checks each argument before it uses it.
 */
import { matches, mismatches, type Mismatch } from './mismatches.ts';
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

export { MatchError };

let onChecked: ((value: unknown) => void) | undefined;

// `audit-argument-checks` hears of each value that is checked.
export function watchChecks(listener: (value: unknown) => void): void {
  onChecked = listener;
}

function toError({ message, path }: Mismatch): MatchError {
  return Object.assign(new MatchError(path ? `${message} in field ${path}` : message), { path });
}

/**
 * ### check
 *
 * `check(value, pattern, [{ throwAllErrors }])` throws a `Match.Error` unless the value fits. A
 * pattern is `String`, `Number`, `Boolean`, `Object`, a class, a literal, `[pattern]`,
 * `{ key: pattern }`, or one made with `Match`. The client is told only `Match failed [400]`.
 */
export function check(value: unknown, pattern: unknown, options?: { throwAllErrors?: boolean }): void {
  onChecked?.(value);
  const found = mismatches(value, pattern);
  const first = found.next().value;
  if (first) throw options?.throwAllErrors ? [first, ...found].map(toError) : toError(first);
}

export const Match = {
  Error: MatchError,

  /**
   * ### Match.test
   *
   * `Match.test(value, pattern)` tells whether the value fits, without throwing.
   */
  test: matches,

  /**
   * ### Match.Any
   *
   * Any value.
   */
  Any: ANY,

  /**
   * ### Match.Integer
   *
   * A whole number that fits in 32 bits.
   */
  Integer: INTEGER,

  /**
   * ### Match.NonEmptyString
   *
   * A string with at least one character.
   */
  NonEmptyString: NON_EMPTY_STRING,

  /**
   * ### Match.Optional
   *
   * `Match.Optional(pattern)` also takes `undefined`. In an object, the key may be absent.
   */
  Optional: (pattern: unknown): Optional => new Optional(pattern, [undefined]),

  /**
   * ### Match.Maybe
   *
   * `Match.Maybe(pattern)` also takes `undefined` and `null`. In an object, the key may be absent, but not `null`.
   */
  Maybe: (pattern: unknown): Optional => new Optional(pattern, [undefined, null]),

  /**
   * ### Match.OneOf
   *
   * `Match.OneOf(...patterns)` takes what any of them does.
   */
  OneOf: (...patterns: unknown[]): OneOf => new OneOf(patterns),

  /**
   * ### Match.Where
   *
   * `Match.Where(condition)` takes a value for which `condition` returns true. It may call `check`.
   */
  Where: (condition: (value: unknown) => unknown): Where => new Where(condition),

  /**
   * ### Match.ObjectIncluding
   *
   * `Match.ObjectIncluding({ key: pattern })` takes an object with these keys, and any others.
   */
  ObjectIncluding: (fields: object): OpenObject => new OpenObject(fields, ANY),

  /**
   * ### Match.ObjectWithValues
   *
   * `Match.ObjectWithValues(pattern)` takes an object whose every value fits.
   */
  ObjectWithValues: (pattern: unknown): OpenObject => new OpenObject({}, pattern),
};
