import { expect, it } from 'vitest';
import { ContextVariable, followCallbacks } from '../../meteor/context/index.ts';
import { LOG, run } from '../testing/build.ts';

followCallbacks();

const PRELUDE = `import { log, user } from 'meteor/meteor';
  const turn = () => new Promise((done) => setTimeout(done));
  async function* steps(see) { try { await turn(); see(); yield 1; see(); yield* [turn()]; see(); return turn(); } finally { see(); } }`;

it.each([
  'await turn(); see();',
  'await (async () => (await turn(), see()))();',
  'await Promise.all([1, 2].map(async () => { await turn(); see(); }));',
  'try { await Promise.reject(); } catch { see(); } finally { await turn(); see(); }',
  'await (async () => { try { return await turn(); } finally { see(); } })();',
  'for await (const _ of steps(see)) see();',
  'for await (const _ of steps(see)) break;',
  'a: for (;;) for await (const _ of [turn()]) break a;',
  'for await (const _ of (async function* () { yield* steps(see); see(); })()) see();',
  'await new (class { async #m() { await turn(); see(); } m = () => this.#m(); })().m();',
  'await turn().then(see).then(() => Promise.reject()).catch(see).finally(see);',
  'await new Promise((done) => setTimeout(() => done(see())));',
  'await new Promise((done) => { const id = setInterval(() => done(see(), clearInterval(id))); });',
  'await new Promise((done) => setImmediate(() => queueMicrotask(() => done(see()))));',
  'await { then(done) { setTimeout(done); } };',
])('gives each of several interleaved methods its own user: %s', async (body) => {
  const code = `${PRELUDE}
    async function method() {
      const seen = new Set();
      const see = () => void seen.add(user.get());
      ${body}
      see();
      return [...seen];
    }
    const calls = ['ann', 'bob', 'cy'].map((name) => user.run(name, method));
    log(user.get(), await Promise.all(calls), user.get());`;
  expect(await run({ 'a.js': code }, { given: { user: new ContextVariable() } })).toEqual([
    undefined,
    [['ann'], ['bob'], ['cy']],
    undefined,
  ]);
});

it('keeps the order of microtasks', async () => {
  const body = `const order = [];
    async function* g() { yield 1; return 2; }
    const tasks = [
      async () => { await null; order.push('a'); await Promise.resolve(); order.push('b'); },
      async () => { for await (const n of g()) order.push(n); order.push('c'); },
      async () => { for await (const n of [3, Promise.resolve(4)]) order.push(n); },
      async () => { for (let n = 0; n < 12; n++) { await null; order.push('.'); } },
    ];
    return Promise.all(tasks.map((task) => task())).then(() => order.join(''));`;
  expect(await run({ 'a.js': `${LOG} log(await (() => { ${body} })());` })).toEqual([
    await new Function(body)(),
  ]);
});
