import fc from 'fast-check';
import { expect, test } from 'vitest';
import { EJSON } from './index.ts';

const key = fc.constantFrom(
  'a',
  'b',
  '$date',
  '$escape',
  '$type',
  '$value',
  '$binary',
  '__proto__',
  'constructor',
);
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom(null, true, NaN, Infinity, -Infinity, /a+/gi),
    fc.integer(),
    fc.string(),
    fc.date({ noInvalidDate: true }),
    fc.uint8Array(),
    fc.array(tie('value'), { maxLength: 3 }),
    fc.array(fc.tuple(key, tie('value')), { maxLength: 3 }).map(Object.fromEntries),
  ),
}));

test('any value comes back equal from its text, its canonical text and a clone', () => {
  const property = fc.property(value, (original) => {
    const text = EJSON.stringify(original);
    expect(EJSON.stringify(EJSON.parse(text))).toBe(text);
    const canonical = EJSON.stringify(original, { canonical: true, indent: true });
    for (const copy of [EJSON.parse(text), EJSON.parse(canonical), EJSON.clone(original)])
      expect(EJSON.equals(copy, original)).toBe(true);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test('an object that looks like a date is escaped', () => {
  expect(EJSON.stringify([new Date(5), { $date: 5 }])).toBe('[{"$date":5},{"$escape":{"$date":5}}]');
});

test('key order counts only when asked', () => {
  const pair = [
    { a: 1, b: 2 },
    { b: 2, a: 1 },
  ];
  expect([EJSON.equals(...pair), EJSON.equals(...pair, { keyOrderSensitive: true })]).toEqual([true, false]);
});

test('a cycle and an unknown type are errors that say so', () => {
  const cycle = {};
  cycle.self = cycle;
  expect(() => EJSON.stringify(cycle)).toThrow('circular');
  expect(() => EJSON.parse('{"$type":"money","$value":1}')).toThrow('money is not defined');
});
