import { expect, test } from 'vitest';
import { moveFor } from './keys.ts';

test.each([
  ['PageDown', ['next', 'next', 'next']],
  ['PageUp', ['previous', 'previous', 'previous']],
  ['ArrowRight', ['next', undefined, undefined]],
  ['Escape', ['exit', undefined, undefined]],
  ['B', ['blank', 'blank', undefined]],
  ['2', ['view2', 'view2', undefined]],
])('%s on the page, in a widget and in the editor means %j', (key, moves) => {
  expect(['page', 'widget', 'text'].map((focus) => moveFor({ key }, focus))).toEqual(moves);
});

test('the browser keeps its own shortcuts, and a selection its keys', () => {
  expect(moveFor({ key: 'ArrowLeft', altKey: true }, 'page')).toBeUndefined();
  expect(moveFor({ key: '+', ctrlKey: true }, 'page')).toBeUndefined();
  expect(moveFor({ key: 'PageDown', shiftKey: true }, 'text')).toBeUndefined();
  expect(moveFor({ key: '+', shiftKey: true }, 'page')).toBe('larger');
});
