// What the editor offers for check, EJSON and Random.

/**
 * Throws unless a value fits a pattern. The client is told only `Match failed`.
 * @param pattern `String`, `Number`, `Boolean`, `[pattern]`, `{ key: pattern }`, or one from `Match`.
 */
declare function check(value: unknown, pattern: unknown): void;

/** Patterns for `check`. */
declare namespace Match {
  /** Any value. */
  const Any: unknown;
  /** A whole number that fits in 32 bits. */
  const Integer: unknown;
  /** Also takes `null` and `undefined`. In an object, the key may be absent. */
  function Maybe(pattern: unknown): unknown;
  /** Also takes `undefined`. In an object, the key may be absent. */
  function Optional(pattern: unknown): unknown;
  /** Takes what any of the patterns does. */
  function OneOf(...patterns: unknown[]): unknown;
  /** Takes an object with these keys, and any others. */
  function ObjectIncluding(fields: object): unknown;
  /** Takes a value for which the condition returns true. */
  function Where(condition: (value: any) => boolean): unknown;
  /** Tells whether a value fits, without throwing. */
  function test(value: unknown, pattern: unknown): boolean;
}

/** JSON that also holds dates, binary data and types of your own. */
declare namespace EJSON {
  /** As `JSON.stringify`, but dates, bytes and added types survive. */
  function stringify(
    value: unknown,
    options?: { indent?: boolean | number | string; canonical?: boolean },
  ): string;
  /** Undoes `EJSON.stringify`. */
  function parse(text: string): any;
  /** A deep copy. */
  function clone<T>(value: T): T;
  /** Compares by content. */
  function equals(a: unknown, b: unknown, options?: { keyOrderSensitive?: boolean }): boolean;
  /** The plain JSON value that stands for a value. */
  function toJSONValue(value: unknown): any;
  /** Undoes `EJSON.toJSONValue`. */
  function fromJSONValue(json: unknown): any;
  /** Adds a type whose instances have `typeName()` and `toJSONValue()`. */
  function addType(name: string, revive: (json: any) => unknown): void;
  /** That many zero bytes. */
  function newBinary(length: number): Uint8Array;
  function isBinary(value: unknown): value is Uint8Array;
}

/** Random ids, secrets and choices. */
declare namespace Random {
  /** A unique id, 17 characters unless told. */
  function id(length?: number): string;
  /** Text that cannot be guessed, 43 characters unless told. */
  function secret(length?: number): string;
  /** A number from 0 up to 1. */
  function fraction(): number;
  /** One item of an array, or one character of a string. */
  function choice<T>(items: ArrayLike<T>): T;
  /** That many hexadecimal digits. */
  function hexString(length: number): string;
}
