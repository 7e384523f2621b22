import { expect, test } from 'vitest';
import { searchSteps } from './search.ts';

const entries = [
  { step: 'each', title: 'Lists', text: 'Loop with {{#each lists}} over a cursor that you publish.' },
  { step: 'publish', title: 'Publish', text: 'Choose what a client gets, with $or and find().' },
];
const found = (query) => searchSteps(entries, query).map(({ entry }) => entry.step);

test('a match in the title comes first', () => expect(found('PUBLISH')).toEqual(['publish', 'each']));

test('every word must be there', () => expect(found('publish cursor')).toEqual(['each']));

test('punctuation is searched for as it is', () => {
  expect([found('{{#each'), found('$or find('), found('.*'), found(' ')]).toEqual([
    ['each'],
    ['publish'],
    [],
    [],
  ]);
});

test('the excerpt marks the match', () => {
  expect(searchSteps(entries, 'CLIENT')[0].excerpt).toEqual({
    before: 'Choose what a ',
    match: 'client',
    after: ' gets, with $or and find().',
  });
});
