import { expect, test } from 'vitest';
import { byNeed, matching, NO_FILTER } from './roster.ts';

const entry = (name, standing, fields = {}) => ({
  id: name,
  standing,
  learner: { name, step: 'a/b', ...fields },
});
const ids = (entries) => entries.map(({ id }) => id);

const entries = [
  entry('Ada', 'away'),
  entry('Seat 10', 'working'),
  entry('Seat 9', 'done', { step: 'a/c' }),
  entry('Ben', 'stuck', { since: 20 }),
  entry('Zoë', 'stuck', { since: 10 }),
  entry('Cy', 'hand', { hand: 40 }),
  entry('Di', 'hand', { hand: 30 }),
];

test('the first hand is first, then the longest stuck, and the absent are last', () => {
  expect(ids(entries.toSorted(byNeed))).toEqual(['Di', 'Cy', 'Zoë', 'Ben', 'Seat 9', 'Seat 10', 'Ada']);
});

test('a filter finds a name without its accents, a standing, or a step', () => {
  const found = (filter) => ids(matching(entries, { ...NO_FILTER, ...filter }));
  expect(found({ name: ' zoe' })).toEqual(['Zoë']);
  expect(found({ standing: 'hand' })).toEqual(['Cy', 'Di']);
  expect(found({ step: 'a/c' })).toEqual(['Seat 9']);
});
