import { expect, test } from 'vitest';
import { Random } from './index.ts';

test('ids do not repeat, and leave out characters that look alike', () => {
  const ids = Array.from({ length: 1000 }, () => Random.id());
  expect(new Set(ids).size).toBe(1000);
  expect(ids.join('')).toMatch(/^[2-9A-HJ-NP-TW-Za-km-z]{17000}$/);
});

test('the same seeds give the same ids, and other seeds do not', () => {
  const id = (...seeds) => Random.createWithSeeds(...seeds).id();
  expect(id('seed', '/collection/a')).toBe(id('seed', '/collection/a'));
  expect(id('seed', '/collection/a')).not.toBe(id('seed', '/collection/b'));
});
