import { expect as assert, test } from 'vitest';
import { expect } from './expect.ts';

const refusal = { error: 403, reason: 'Access denied' };

test.each([
  [() => expect(1, 'The total').toBe(2), 'The total: saw 1, wanted 2.'],
  [() => expect({ $InfNaN: 0 }).toBe(2), 'Saw `NaN`, wanted 2.'],
  [() => expect({ a: 1, b: 2 }).toEqual({ a: 1 }), 'Saw `{ a: 1, b: 2 }`, wanted `{ a: 1 }`.'],
  [() => expect(['b', 'a']).toEqual(['a', 'b']), 'Saw “b”, “a”, wanted “a”, “b”.'],
  [() => expect([]).toContain('Maps'), 'Saw nothing, wanted it to include “Maps”.'],
  [() => expect(['owner']).not.toContain(/own/), 'Saw “owner”, wanted it not to include `/own/`.'],
  [() => expect({}).toMatchObject({ constructor: Object }), 'Saw `{}`, wanted it to include'],
  [() => expect(undefined).toExist(), 'Saw nothing, wanted one.'],
  [() => expect(undefined).toHaveLength(0), 'Saw nothing, wanted 0.'],
  [() => expect({ result: 1 }).toBeRefused(), 'Saw it succeed, wanted it refused.'],
  [
    () => expect(refusal).toBeRefused(400),
    'Saw the error `Access denied [403]`, wanted it refused with 400.',
  ],
  [() => expect('x'.repeat(9999)).toBe(''), `Saw “${'x'.repeat(240)}…”, wanted no text.`],
  [() => expect(Promise.resolve()).not.toExist(), 'Put await before it.'],
])('a miss says what it saw and what it wanted (%#)', (miss, words) => {
  assert(miss).toThrow(words);
});

test.each([
  () => expect({ a: ['one'] }).toEqual({ a: [/^o/] }),
  () => expect([{ _id: 'x', text: 'Sweep' }]).toContain({ text: 'Sweep' }),
  () => expect('Lending Library').toContain('library'),
  () => expect(0).toExist(),
  () => expect(refusal).toBeRefused(403),
  () => expect({}).not.toBeRefused(),
])('what holds passes (%#)', (holds) => {
  assert(holds).not.toThrow();
});
