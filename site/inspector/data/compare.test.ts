import { expect, test } from 'vitest';
import { compare, hasDifference } from './compare.ts';

const sale = { total: 1, owner: { name: 'demo', key: 'k' } };

function rowOf({
  stored = sale,
  cached = sale,
  sent = Object.keys(cached ?? {}),
  guessed = false,
  _id = 'c',
  id = _id,
}) {
  const documents = cached ? [{ id, fields: cached }] : [];
  const [row] = compare(
    {
      database: { collections: [{ name: 'sales', documents: stored ? [{ _id, ...stored }] : [] }] },
      clients: [
        {
          id: 'A',
          cache: [{ name: 'sales', documents, optimistic: guessed ? [id] : [] }],
          views: sent.length
            ? [{ name: 'mine', documents: [{ collection: 'sales', id, fields: sent }] }]
            : [],
        },
      ],
    },
    'sales',
  );
  return row;
}

test.each([
  [{}, 'same', {}],
  [{ cached: null }, 'not published', {}],
  [{ cached: { total: 1 } }, 'same', { owner: 'hidden' }],
  [{ cached: { total: 1, owner: { name: 'demo' } } }, 'same', { owner: 'partly hidden' }],
  [{ cached: { ...sale, total: 2 }, guessed: true }, 'optimistic', { total: 'differs' }],
  [{ cached: null, sent: ['total'], guessed: true }, 'optimistic', {}],
  [{ stored: null, sent: [], guessed: true }, 'optimistic', {}],
  [{ cached: { ...sale, total: 2 } }, 'behind', { total: 'differs' }],
  [{ cached: null, sent: ['total'] }, 'behind', {}],
  [{ stored: null }, 'by hand', {}],
  [{ _id: { $type: 'oid', $value: 'a'.repeat(24) }, id: 'a'.repeat(24) }, 'same', {}],
  [{ _id: 7, id: '~7' }, 'same', {}],
])('a copy with %j is %s, with marks %j', (situation, state, marks) => {
  const row = rowOf(situation);
  expect([row.copies[0].state, Object.fromEntries(row.copies[0].marks)]).toEqual([state, marks]);
  expect(hasDifference(row)).toBe(state !== 'same' || Object.keys(marks).length > 0);
});

test('a copy names the subscriptions that put it there', () => {
  expect(rowOf({ cached: { total: 1 } }).copies[0].sources).toEqual([{ name: 'mine', fields: ['total'] }]);
});
