import fc from 'fast-check';
import { expect, test } from 'vitest';
import { added, call, changed, said, sub, traffic } from '../testing/traffic.ts';
import { lineParts } from './line.ts';

function withSale() {
  const a = traffic().connect();
  a.up(sub('s', 'sales'));
  a.down(added('c', { owner: 'demo', region: 'US Central', total: 1 }));
  a.up(call('1', 'raise'));
  return a;
}

test.each([
  [{ msg: 'connect', version: '1' }, 'asks to connect'],
  [sub('t', 'sales', 2024, 'US'), 'subscribes to sales with 2024, "US"'],
  [{ msg: 'unsub', id: 's' }, 'stops its subscription to sales'],
  [call('2', 'close', { at: { $date: 0 } }), 'calls close with { at: Date(1970-01-01T00:00:00.000Z) }'],
  [call('2', '/sales/update', { _id: 'c' }, { $set: { total: 2 } }), 'asks to change total of US Central'],
  [call('2', '/sales/insertAsync', { region: 'US West' }), 'asks to add US West to sales'],
  [call('2', '/sales/remove', 'c'), 'asks to remove US Central from sales'],
  [call('2', '/sales/remove', {}), 'asks to remove what matches {} from sales'],
  [
    call('2', 'login', { user: { username: 'demo' }, password: { digest: 'f00' } }),
    'asks to sign in as demo',
  ],
  [call('2', 'login', { resume: 'token' }), 'signs in again with its saved token'],
  [{ msg: 'added' }, 'sends added, which DDP does not define in this direction'],
  ['[1, 2', 'sends text that is not a DDP message'],
])('a client that sends %j %s', (message, words) => {
  expect(said(withSale().up(message))).toBe(`Client A ${words}`);
});

test.each([
  [added('e', { region: 'US East' }), 'adds US East to sales'],
  [added('e', { total: 1 }), 'adds document e to sales'],
  [changed('c', { total: 5 }), 'sets total of US Central in sales to 5'],
  [
    { ...changed('c', { a: 1, b: 2 }), cleared: ['c'] },
    'changes a and b and clears c of US Central in sales',
  ],
  [{ msg: 'removed', collection: 'sales', id: 'c' }, 'removes US Central from sales'],
  [{ msg: 'ready', subs: ['s'] }, 'has sent the first documents of sales: it is ready'],
  [{ msg: 'result', id: '1', result: 1 }, 'answers raise with 1'],
  [{ msg: 'result', id: '1', error: { error: 403, reason: 'No' } }, 'refuses raise: No [403]'],
  [{ msg: 'result', id: '9' }, 'finishes request 9'],
  [{ msg: 'updated', methods: ['1'] }, 'has sent every change made by raise'],
  [{ msg: 'error', reason: 'Bad request' }, 'cannot use a frame: Bad request'],
])('a server that sends %j %s', (message, words) => {
  expect(said(withSale().down(message))).toBe(`Server ${words}`);
});

test('a document goes by its new name once it is renamed', () => {
  const a = withSale();
  a.down(changed('c', { region: 'Midwest' }));
  expect(said(a.down(changed('c', { total: 2 })))).toContain('of Midwest');
});

test('a frame of any shape gets one short line, whose code marks it cannot forge', () => {
  const value = fc.oneof(fc.jsonValue(), fc.constantFrom('\u001f', '\u202e\n', '/sales/update', 's', '1'));
  const kinds =
    'connect connected failed sub unsub method added changed removed ready nosub result updated error';
  const keys = 'id name method params collection fields cleared subs methods error result reason session';
  const message = fc.record(
    {
      msg: fc.constantFrom(...kinds.split(' ')),
      ...Object.fromEntries(keys.split(' ').map((key) => [key, value])),
    },
    { requiredKeys: ['msg'] },
  );
  fc.assert(
    fc.property(fc.constantFrom('up', 'down'), message, (direction, message) => {
      const entry = withSale()[direction](message);
      expect(lineParts(entry.line).length % 2).toBe(1);
      expect(said(entry)).toMatch(/^[^\p{Cc}\u202e]{1,1000}$/u);
    }),
    { seed: 6, numRuns: 500 },
  );
});

test('a frame nested 100,000 deep is described', () => {
  const deep = `{"msg":"method","id":"2","method":"f","params":${'['.repeat(1e5)}${']'.repeat(1e5)}}`;
  expect(said(withSale().up(deep))).toMatch(/^Client A calls f with \[+…\]+$/);
});
