/**
 * The selector operators that judge one value. Most are mingo's. Equality and `$type` are not, since
 * mingo ignores the order of keys and knows neither ObjectIDs nor binary data.
 */
import { $size } from 'mingo/operators/query/array';
import { $bitsAllClear, $bitsAllSet, $bitsAnyClear, $bitsAnySet } from 'mingo/operators/query/bitwise';
import { $gt, $gte, $lt, $lte } from 'mingo/operators/query/comparison';
import { $mod, $regex } from 'mingo/operators/query/evaluation';
import type { Options } from 'mingo/types';
import type { Document, Rules } from './types.ts';
import { compare, isOperators, kindOf, same } from './values.ts';

export type ValueTest = (value: unknown) => boolean;

type MingoOperator = (path: string, operand: never, options: Options) => (holder: Document) => boolean;

/** Paths are followed by `paths.ts`, so mingo is shown one value at a time. */
function mingo(operator: MingoOperator, operand: unknown): ValueTest {
  const test = operator('value', operand as never, {} as Options);
  return (value) => test({ value });
}

function matches(pattern: RegExp): ValueTest {
  const test = mingo($regex, new RegExp(pattern.source, pattern.flags.replace(/[gy]/g, '')));
  return (value) => (typeof value === 'string' ? test(value) : same(value, pattern));
}

export function equalTo(operand: unknown, { compareText }: Rules): ValueTest {
  if (operand == null) return (value) => value == null;
  if (compareText && typeof operand === 'string')
    return (value) => compare(value, operand, compareText) === 0;
  return (value) => same(value, operand);
}

/** The test for a plain value in a selector. */
export const like = (operand: unknown, rules: Rules): ValueTest =>
  operand instanceof RegExp ? matches(operand) : equalTo(operand, rules);

/** Only values of one kind are compared: `{ $gt: 1900 }` never matches a string. */
const range =
  (operator: MingoOperator) =>
  (operand: unknown, { compareText }: Rules) => {
    const kind = kindOf(operand);
    if (kind === 'array') return () => false;
    if (kind === 'number' || kind === 'date' || (kind === 'string' && !compareText)) {
      const test = mingo(operator, operand);
      return (value: unknown) => kindOf(value) === kind && !Number.isNaN(value) && test(value);
    }
    const holds = mingo(operator, 0);
    return (value: unknown) =>
      kindOf(value) === kind && holds(compare(value ?? null, operand ?? null, compareText));
  };

const bits = (name: string, operator: MingoOperator) => (operand: unknown) => {
  const isBit = (n: unknown): boolean => Number.isInteger(n) && (n as number) >= 0;
  if (!(Array.isArray(operand) ? operand.every(isBit) : isBit(operand))) {
    throw new Error(`operand to ${name} must be a numeric bitmask or an array of bit positions`);
  }
  const test = mingo(operator, operand);
  return (value: unknown) => Number.isInteger(value) && test(value);
};

/** Each BSON type number, with its name. */
const TYPES = new Map<unknown, string>([
  [1, 'double'],
  [2, 'string'],
  [3, 'object'],
  [4, 'array'],
  [5, 'binData'],
  [7, 'objectId'],
  [8, 'bool'],
  [9, 'date'],
  [10, 'null'],
  [11, 'regex'],
  [13, 'javascript'],
  [16, 'int'],
  [17, 'timestamp'],
  [18, 'long'],
  [19, 'decimal'],
]);

function hasType(operand: unknown, rules: Rules): ValueTest {
  if (rules.mongodb && Array.isArray(operand)) {
    const tests = operand.map((one) => hasType(one, rules));
    return (value) => tests.some((test) => test(value));
  }
  if (rules.mongodb && operand === 'number') return (value) => typeof value === 'number';
  const name = TYPES.get(operand) ?? operand;
  if (![...TYPES.values()].includes(name as string))
    throw new Error(`unknown type for $type: ${String(operand)}`);
  return (value) => {
    if (typeof value !== 'number') return value !== undefined && kindOf(value) === name;
    return name === (rules.mongodb && (value | 0) === value ? 'int' : 'double');
  };
}

export function oneOf(operand: unknown, rules: Rules): ValueTest {
  if (!Array.isArray(operand)) throw new Error('$in needs an array');
  if (operand.some(isOperators)) throw new Error('cannot nest $ under $in');
  const isSimple = (option: unknown): boolean =>
    (typeof option === 'string' && !rules.compareText) || typeof option === 'number';
  const simple = new Set<unknown>(operand.filter(isSimple));
  const others = operand.filter((option) => !isSimple(option)).map((option) => like(option, rules));
  return (value) => simple.has(value) || others.some((test) => test(value));
}

export function sizeIs(operand: unknown): ValueTest {
  if (typeof operand !== 'number') throw new Error('$size needs a number');
  return mingo($size, operand);
}

function regex(operand: unknown, rules: Rules, { $options }: Document): ValueTest {
  if (typeof operand !== 'string' && !(operand instanceof RegExp)) {
    throw new Error('$regex has to be a string or RegExp');
  }
  if ($options === undefined) return matches(new RegExp(operand));
  const flags = String($options);
  if ((rules.mongodb ? /[^imsux]/ : /[^gim]/).test(flags)) {
    throw new Error(
      `Only the ${rules.mongodb ? 'i, m, s, u and x' : 'i, m, and g'} regexp options are supported`,
    );
  }
  let source = typeof operand === 'string' ? operand : operand.source;
  if (flags.includes('x')) source = source.replace(/(\\.|\[(?:\\.|[^\]])*\])|\s+|#.*/g, '$1');
  return matches(new RegExp(source, flags.replace('x', '')));
}

function remainder(operand: unknown): ValueTest {
  if (!Array.isArray(operand) || operand.length !== 2 || operand.some((n) => typeof n !== 'number')) {
    throw new Error('argument to $mod must be an array of two numbers');
  }
  const test = mingo($mod, operand);
  return (value) => typeof value === 'number' && test(value);
}

/** A field passes one of these if its value does, or any element of it. */
export const VALUE_OPERATORS: Record<
  string,
  (operand: unknown, rules: Rules, siblings: Document) => ValueTest
> = {
  $eq: equalTo,
  $in: oneOf,
  $lt: range($lt),
  $lte: range($lte),
  $gt: range($gt),
  $gte: range($gte),
  $mod: remainder,
  $regex: regex,
  $type: hasType,
  $bitsAllSet: bits('$bitsAllSet', $bitsAllSet),
  $bitsAnySet: bits('$bitsAnySet', $bitsAnySet),
  $bitsAllClear: bits('$bitsAllClear', $bitsAllClear),
  $bitsAnyClear: bits('$bitsAnyClear', $bitsAnyClear),
};
