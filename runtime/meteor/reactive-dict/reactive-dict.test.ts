import { expect, test } from 'vitest';
import { Tracker } from '../tracker/index.ts';
import { ReactiveDict } from './index.ts';
import { enableMigration, save } from './migration.ts';

test('equals reruns only the computations whose answer changes', () => {
  const dict = new ReactiveDict({ selected: 'a' });
  const rows = ['a', 'b', 'c'].map((id) => Tracker.autorun(() => dict.equals('selected', id)));
  dict.set('selected', 'c');
  expect(rows.map(({ invalidated }) => invalidated)).toEqual([true, false, true]);
});

test('values are copies, and an equal one is no change', () => {
  const dict = new ReactiveDict({ tags: ['x'] });
  const reader = Tracker.autorun(() => dict.get('tags'));
  dict.get('tags').push('y');
  dict.set('tags', ['x']);
  expect([dict.get('tags'), reader.invalidated]).toEqual([['x'], false]);
});

test('keys such as __proto__ and constructor are data', () => {
  const dict = new ReactiveDict();
  expect(dict.get('constructor')).toBeUndefined();
  dict.set('__proto__', { polluted: true });
  expect(Object.entries(dict.all())).toEqual([['__proto__', { polluted: true }]]);
  expect(dict.all().polluted).toBeUndefined();
});

test('a named dictionary survives a hot code push, in place of its initial values', () => {
  enableMigration(undefined);
  new ReactiveDict('form', { step: 1 }).set({ step: 2, at: new Date(5) });
  enableMigration(JSON.parse(JSON.stringify(save())));
  expect(new ReactiveDict('form', { step: 1 }).all()).toEqual({ step: 2, at: new Date(5) });
});
