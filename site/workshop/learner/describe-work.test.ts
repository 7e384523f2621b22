import { expect, test } from 'vitest';
import * as input from '../../../runtime/workshop/input.ts';
import { describeCode, describeProblem } from './describe-work.ts';

const start = new Map(Object.entries({ 'same.js': 'a', 'edited.js': 'a', 'gone.js': 'a' }));

test('only changed text is sent', () => {
  const now = new Map(Object.entries({ 'same.js': 'a', 'edited.js': 'b', 'new.png': new Uint8Array(1) }));
  expect(describeCode('a/b', start, now, 'same.js')).toEqual({
    step: 'a/b',
    files: [['edited.js', 'b']],
    deleted: ['gone.js'],
    open: 'same.js',
  });
});

test('work past a limit is described in a way that the room accepts', () => {
  const code = describeCode('a/b', start, new Map([['big.js', 'x'.repeat(100_000)]]), 'big.js');
  expect(input.read(input.code, code).files).toBeNull();
  const error = describeProblem({ message: 'x'.repeat(999), place: { path: 'a.js', line: 3, column: 1 } });
  expect(error).toMatch(/^a\.js:3: x{292}$/);
});
