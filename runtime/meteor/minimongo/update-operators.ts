/**
 * What each update operator does to one field. Each refuses a field of the wrong type, as Minimongo
 * and MongoDB do; mingo's own operators pass over such a field in silence, so they are not used.
 */
import { refuse } from './errors.ts';
import { compileElementTest } from './selector.ts';
import { compileSort } from './sort.ts';
import type { Document, Rules, SortSpecifier } from './types.ts';
import type { Slot } from './update-paths.ts';
import { like } from './value-tests.ts';
import { compare, isObject, same } from './values.ts';

/** `operand` is the operator's own copy. */
type Operator = (slot: Slot, operand: unknown, rules: Rules) => void;

const arithmetic =
  (name: string, combine: (current: number | undefined, operand: number) => number): Operator =>
  (slot, operand) => {
    const current = slot.value;
    if (typeof operand !== 'number') refuse(`Modifier ${name} allowed for numbers only`);
    if (current !== undefined && typeof current !== 'number')
      refuse(`Cannot apply ${name} modifier to non-number`);
    slot.value = combine(current, operand);
  };

/** MongoDB compares values of any kind; Minimongo only numbers. */
const bound = (name: string, sign: number): Operator => {
  const pick = <T>(current: T | undefined, operand: T): T =>
    current === undefined || compare(operand, current) * sign > 0 ? operand : current;
  return (slot, operand, rules) => {
    if (rules.mongodb) slot.value = pick(slot.value, operand);
    else arithmetic(name, pick)(slot, operand, rules);
  };
};

function listIn(slot: Slot, name: string): unknown[] {
  const list = slot.value === undefined ? [] : slot.value;
  return Array.isArray(list) ? list : refuse(`Cannot apply ${name} modifier to non-array`);
}

function listOperand(operand: unknown, name: string): unknown[] {
  return Array.isArray(operand) ? operand : refuse(`${name} must be an array`);
}

const hasEach = (operand: unknown): operand is Document => isObject(operand) && '$each' in operand;

function sorted(list: unknown[], order: unknown, rules: Rules): unknown[] {
  if (rules.mongodb && typeof order === 'number') return list.sort((a, b) => compare(a, b) * order);
  if (!rules.mongodb && !list.every(isObject)) {
    refuse('$push like modifiers using $sort require all elements to be objects');
  }
  const sorter = compileSort(order as SortSpecifier, rules);
  const keyOf = (element: unknown): unknown[] => sorter.keyOf(isObject(element) ? element : {});
  return list.sort((a, b) => sorter.compare(keyOf(a), keyOf(b)));
}

const push: Operator = (slot, operand, rules) => {
  const list = listIn(slot, '$push');
  const { $each, $position = list.length, $sort, $slice } = hasEach(operand) ? operand : { $each: [operand] };
  if (typeof $position !== 'number') refuse('$position must be a numeric value');
  if ($slice !== undefined && typeof $slice !== 'number') refuse('$slice must be a numeric value');
  if (!rules.mongodb && $position < 0) refuse('$position in $push must be zero or positive');
  if (!rules.mongodb && $sort && $slice === undefined) refuse('$sort requires $slice to be present');
  let next = [...list.slice(0, $position), ...listOperand($each, '$each'), ...list.slice($position)];
  if ($sort) next = sorted(next, $sort, rules);
  if ($slice !== undefined) next = $slice < 0 ? next.slice($slice) : next.slice(0, $slice);
  slot.value = next;
};

/** A field that is missing stays missing. */
function filter(slot: Slot, name: string, goes: (element: unknown, index: number) => boolean): void {
  if (slot.value !== undefined)
    slot.value = listIn(slot, name).filter((element, index) => !goes(element, index));
}

const pull: Operator = (slot, operand, rules) => {
  if (!isObject(operand)) {
    return filter(slot, '$pull', rules.mongodb ? like(operand, rules) : (element) => same(element, operand));
  }
  // Minimongo reads the condition as a selector for documents, so it has no `{ $gt: 3 }`.
  const bare = Object.keys(operand).find((key) => /^\$(?!(and|or|nor|where)$)/.test(key));
  if (bare && !rules.mongodb) refuse(`Unrecognized logical operator: ${bare}`);
  filter(slot, '$pull', compileElementTest(operand, rules));
};

const bit: Operator = (slot, operand, rules) => {
  if (!rules.mongodb) refuse('$bit is not supported');
  let value = slot.value ?? 0;
  for (const [name, mask] of isObject(operand) ? Object.entries(operand) : refuse('$bit needs an object')) {
    if (!Number.isInteger(value) || !Number.isInteger(mask)) refuse('$bit works on integers only');
    const [a, b] = [BigInt(value as number), BigInt(mask as number)];
    if (!/^(and|or|xor)$/.test(name)) refuse(`$bit supports and, or and xor, not ${name}`);
    value = Number(name === 'and' ? a & b : name === 'or' ? a | b : a ^ b);
  }
  slot.value = value;
};

/** Operators that make the field, and the objects above it, if they are missing. */
export const CREATING: Record<string, Operator> = {
  $set: (slot, operand) => void (slot.value = operand),
  $inc: arithmetic('$inc', (current = 0, operand) => current + operand),
  $mul: arithmetic('$mul', (current, operand) => (current === undefined ? 0 : current * operand)),
  $min: bound('$min', -1),
  $max: bound('$max', 1),
  $bit: bit,
  $push: push,
  $pushAll(slot, operand, rules) {
    if (rules.mongodb) refuse('Unknown modifier: $pushAll. Use $push with $each.');
    push(slot, { $each: listOperand(operand, '$pushAll') }, rules);
  },
  $addToSet(slot, operand) {
    const list = listIn(slot, '$addToSet');
    for (const value of hasEach(operand) ? listOperand(operand.$each, '$each') : [operand]) {
      if (!list.some((element) => same(element, value))) list.push(value);
    }
    slot.value = list;
  },
  $currentDate(slot, operand, rules) {
    const type = isObject(operand) ? operand.$type : operand === true && 'date';
    if (type !== 'date' && !(rules.mongodb && type === 'timestamp')) refuse('Invalid $currentDate modifier');
    slot.value = new Date();
  },
};

/** Operators that do nothing where there is nothing. */
export const REMOVING: Record<string, Operator> = {
  $unset: (slot) => slot.clear(),
  $pull: pull,
  $pullAll(slot, operand) {
    const values = listOperand(operand, '$pullAll');
    filter(slot, '$pullAll', (element) => values.some((value) => same(element, value)));
  },
  $pop(slot, operand) {
    const last = listIn(slot, '$pop').length - 1;
    filter(slot, '$pop', (_, index) => index === (Number(operand) < 0 ? 0 : last));
  },
};
