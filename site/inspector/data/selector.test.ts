import { expect, test } from 'vitest';
import { compileSelectorText } from './selector.ts';

const documents = [
  { _id: 'e', region: 'US East', total: 200, at: { $date: Date.UTC(2024, 5) } },
  { _id: 'p', region: 'Antarctica', total: -1, at: { $date: 0 } },
];

test.each([
  ['{ total: { $gt: 100 } }', 'e'],
  ['total: -1', 'p'],
  ['{"region": /^us/i}', 'e'],
  ["'p'", 'p'],
  ['region: “US East”', 'e'],
  ["at: { $gt: new Date('2020-01-01') }", 'e'],
  ["$or: [{ _id: 'e' }, { total: { $lt: 0 } }]", 'ep'],
])('%s finds %s', (text, ids) => {
  expect(
    documents
      .filter(compileSelectorText(text))
      .map(({ _id }) => _id)
      .join(''),
  ).toBe(ids);
});

test.each([
  ['{ total: ', /not a whole selector/],
  ['region: East', /Put quotes round text: 'East'/],
  ['total', /Give each field a value/],
  ['total: alert(1)', /No code is run/],
  ['$where() { return true }', /No code is run/],
  ["$where: 'true'", /\$where/],
  ['total: { $bigger: 1 }', /\$bigger/],
])('%s is refused', (text, message) => {
  expect(() => documents.filter(compileSelectorText(text))).toThrow(message);
});
