import { expect, it } from 'vitest';
import { LOG, run } from '../../build/testing/build.ts';
import { placeOf } from './place.ts';

const runMain = (main, imports = {}) =>
  run({
    'main.js': LOG + main,
    ...Object.fromEntries(Object.entries(imports).map(([name, code]) => [`imports/${name}`, code])),
  });

it('keeps bindings live, through re-exports too', async () => {
  const imports = {
    'count.js': 'export let n = 0; export const up = () => n++; export const set = (v) => ([n] = [v]);',
    'index.js': `export * from './count'; export { n as renamed } from './count'; export * as all from './count';`,
  };
  const main = `import { n, up, set, renamed, all } from '/imports'; log(n); up(); log(n, renamed); set(7); log(n, all.n);`;
  expect(await runMain(main, imports)).toEqual([0, 1, 1, 7, 7]);
});

it('runs a cycle once, with functions hoisted across it', async () => {
  const imports = {
    'a.js': `${LOG} import { late } from './b'; export function f() { return 'f'; } export const a = 'a'; log(late());`,
    'b.js': `${LOG} import { f, a } from './a'; log(f(), a); export const late = () => a;`,
  };
  expect(await runMain(`import './imports/a'; import './imports/b';`, imports)).toEqual([
    'f',
    undefined,
    'a',
  ]);
});

it('mixes CommonJS, JSON and TypeScript with modules', async () => {
  const imports = {
    'old.js': 'module.exports = () => __filename; module.exports.named = 1;',
    'new.js': 'export default class { static x = 2 }',
    'bare.js': 'export const only = 3;',
    'data.json': '{ "__proto__": 4 }',
    'typed.ts': 'import type { T } from "./none"; export enum E { A = 5 } export const v: T = 6;',
  };
  const main = `import old, { named } from './imports/old'; import data from './imports/data.json';
    import bare from './imports/bare'; import { E, v } from './imports/typed.js';
    log(old(), named, require('./imports/new').default.x, bare.only, Object.values(data)[0], E.A, v);`;
  expect(await runMain(main, imports)).toEqual(['/imports/old.js', 1, 2, 3, 4, 5, 6]);
});

it('runs a nested or dynamic import only when it is reached', async () => {
  const imports = {
    'a.js': `${LOG} log('a'); export default 1;`,
    'b.js': `${LOG} log('b'); export const b = 2;`,
    'c.js': 'throw 1',
  };
  const main = `log('main'); if (false) { import './imports/c'; } if (true) { import a from './imports/a'; log(a); }
    const loading = import('./imports/b'); log('before'); log((await loading).b);
    await import('./imports/' + 'none').catch((error) => log(error.code));`;
  expect(await runMain(main, imports)).toEqual(['main', 'a', 1, 'before', 'b', 2, 'MODULE_NOT_FOUND']);
});

it('holds importers, and later files, for a top-level await', async () => {
  const logged = await run({
    'imports/slow.js': `${LOG} export const value = await new Promise((done) => setTimeout(done, 1, 'late')); log('slow');`,
    'imports/quick.js': `${LOG} log('quick');`,
    'a.js': `${LOG} import { value } from './imports/slow'; import './imports/quick'; log(value);`,
    'b.js': `${LOG} log('b');`,
  });
  expect(logged).toEqual(['quick', 'slow', 'late', 'b']);
});

it('scopes var to its file, and shares a bare assignment', async () => {
  const logged = await run({
    'a.js': 'var own = 1; sharedByFiles = 2;',
    'b.js': `${LOG} log(typeof own, sharedByFiles);`,
  });
  expect(logged).toEqual(['undefined', 2]);
});

it.each([
  ['a b.js', `import {\n log\n} from 'meteor/meteor';\nfor (const a of [1])\n  await null.x;`, 5],
  ['é.ts', 'interface A {\n a: 1\n}\nexport default\n (null as any).x;', 5],
])('names the line of a throw in %s', async (path, code, line) => {
  expect(placeOf(await run({ [path]: code }).catch((error) => error))).toMatchObject({ path, line });
});
