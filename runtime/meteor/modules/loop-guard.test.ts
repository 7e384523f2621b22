import { expect, it } from 'vitest';
import { LOG, run } from '../../build/testing/build.ts';
import { placeOf } from './place.ts';

it.each([
  'while (true) {}',
  'do; while (true)',
  'outer: for (;;) continue outer;',
  'for (const a of (function* () { for (;;) yield; })()) a;',
  'while (true) { try { for (;;); } catch {} }',
  'while (true) await null;',
  'await (async function again() { await null; return again(); })();',
  'await (function again() { return Promise.resolve().then(again); })();',
])('stops %s at its line', async (code) => {
  const error = await run({ 'a.js': `\n${code}` }, { limit: 30 }).catch((error) => error);
  expect([error?.name, placeOf(error)?.line]).toEqual(['EndlessLoopError', 2]);
});

it('lets a loop run past the limit if it gives the thread back', async () => {
  const code = `${LOG} let turns = 0;
    while (turns < 30) { await new Promise((done) => setTimeout(done, 15)); turns++; } log(turns);`;
  expect(await run({ 'a.js': code }, { limit: 300 })).toEqual([30]);
});

it('leaves the meaning of loops as it was', async () => {
  const code = `${LOG} const later = [];
    if (false) for (;;) log('never'); else log('else')
    a: b: for (let i = 0; i < 3; i++) for (var key in { x: 1, y: 1 }) { later.push(() => i); continue a }
    let n = 0
    do n++; while (n < 2) log(n)
    while (n--) // A comment
      log(n)
    log(key, ...later.map((get) => get()))`;
  expect(await run({ 'a.js': code })).toEqual(['else', 2, 1, 0, 'x', 0, 1, 2]);
});
