import { expect, test } from 'vitest';
import { diffHunks } from './diff.ts';

const SIGNS = { same: ' ', removed: '-', added: '+' };
const show = (before, after) =>
  diffHunks(before, after)?.map((rows) =>
    rows.map(
      ({ kind, line, parts }) =>
        `${line ?? ' '}${SIGNS[kind]}${parts.map(({ text, changed }) => (changed ? `[${text}]` : text)).join('')}`,
    ),
  );
const numbered = (count, prefix = '') => Array.from({ length: count }, (_, n) => prefix + (n + 1)).join('\n');

test('a replaced line has its changed words marked', () => {
  expect(show('<main>\n<h1>Hello</h1>\n', '<main>\n<h1>Library</h1>\n')).toEqual([
    ['1 <main>', '2-<h1>[Hello]</h1>', ' +<h1>[Library]</h1>'],
  ]);
});

test('changes far apart are separate places, numbered as in the old file', () => {
  expect(show(numbered(9), `new\n${numbered(8)}`)).toEqual([
    [' +new', '1 1', '2 2', '3 3'],
    ['6 6', '7 7', '8 8', '9-9'],
  ]);
});

test('a new file is all additions, and line ends are no difference', () => {
  expect(show('', 'a\nb')).toEqual([[' +a', ' +b']]);
  expect(show('a\r\nb', 'a\nb\n')).toEqual([]);
});

test('a difference past the limit is not looked for', () => {
  expect(diffHunks(numbered(5000, 'a'), numbered(5000, 'b'))).toBeNull();
});
