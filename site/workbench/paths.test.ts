import { expect, test } from 'vitest';
import { moveProblem, pathProblem, tidyPath, treeRows } from './paths.ts';

const paths = ['package.json', '.meteor/packages', 'server/main.js', 'client/main.js', 'client/ui/a.html'];

test('a tree lists folders first, and hides what closed ones hold', () => {
  expect(treeRows(paths, new Set(['server'])).map(({ path }) => path)).toEqual([
    'client',
    'client/ui',
    'client/ui/a.html',
    'client/main.js',
    'server',
    '.meteor',
    '.meteor/packages',
    'package.json',
  ]);
});

test('a typed path loses its backslashes, spaces and empty parts', () => {
  expect(tidyPath(' /./imports\\api// lists.js ')).toBe('imports/api/lists.js');
});

test.each([
  ['', /name/],
  ['../up.js', /leave the project/],
  ['what?.js', /cannot hold/],
  ['x'.repeat(241), /at most 240/],
  ['client/Main.js', /client\/main.js already exists/],
  ['client/ui', /client\/ui already exists/],
  ['package.json/inside.js', /is a file/],
])('the path %j is refused', (path, message) => expect(pathProblem(path, paths)).toMatch(message));

test('a file can move to a free path, or change its case, but not land on another', () => {
  expect(moveProblem('client/main.js', 'client/Main.js', paths)).toBe(null);
  expect(moveProblem('client/ui', 'imports/ui', paths)).toBe(null);
  expect(moveProblem('client/main.js', 'server/main.js', paths)).toMatch(/already exists/);
});
