import { expect, test } from 'vitest';
import { check, Match } from './index.ts';

test.each([
  [
    { items: [{ n: 1 }, { n: '2' }] },
    { items: [{ n: Number }] },
    'Expected number, got string in field items[1].n',
  ],
  [{ $gt: '' }, String, 'Expected string, got object'],
  [{}, { name: String }, "Missing key 'name'"],
  [{ constructor: 1 }, {}, 'Unknown key in field constructor'],
  [JSON.parse('{"__proto__":1}'), {}, 'Unknown key in field __proto__'],
  [{}, { toString: Function }, "Missing key 'toString'"],
  [{ name: undefined }, { name: Match.Optional(String) }, 'Expected string, got undefined in field name'],
  [2 ** 31, Match.Integer, 'Expected Integer, got 2147483648'],
  [new Date(), Object, 'Expected plain object'],
])('%j fails its pattern, and the error says where', (value, pattern, message) => {
  expect(() => check(value, pattern)).toThrow(`Match error: ${message}`);
});

test('a client learns only that the match failed', () => {
  expect(new Match.Error('a secret').sanitizedError).toMatchObject({ error: 400, reason: 'Match failed' });
});

test('Match.Where turns a failed check into false, and lets other errors through', () => {
  const short = Match.Where((text) => (check(text, String), text.length < 3));
  expect(['ab', 'abc', 1].map((value) => Match.test(value, short))).toEqual([true, false, false]);
  expect(() =>
    Match.test(
      null,
      Match.Where((value) => value.length),
    ),
  ).toThrow(TypeError);
});
