import fc from 'fast-check';
import { expect, it } from 'vitest';
import { ContextVariable, followCallbacks } from '../../meteor/context/index.ts';
import { run } from '../testing/build.ts';
import { compileScript } from './script.ts';

followCallbacks();

const gap = fc.constantFrom('', ' ', '\n', ' // a comment\n', '/* ) */');

const leaves = fc.constantFrom(
  'see(1);',
  'see(await 2);',
  'await(see(3));',
  'n++;',
  'n=await n+1;',
  ';',
  'await Promise.resolve(4).then(see);',
  'throw 5;',
);

/** In each, `_` is a gap and `#` a statement. */
const shapes = fc.constantFrom(
  '{_#_#_}',
  'if(n%2)_#_else{#}',
  'for(let i=0;i<2;i++)_#',
  'for(const a of[1,2])_#',
  'for await(const a of[1,Promise.resolve(2)])_#',
  '{let k=2;while(k--)_#}',
  'do _#_while(await 0);',
  '(await(async()=>{a:for(;;)_for await(const b of[1])_{#break a}})());',
  'try{_#}catch(e){see(e);#}finally{_#}',
  'await(async function(){_#return(see(6))})();',
  'for await(const a of(async function*(){#yield;yield*[7];#return 8})())_see(a);',
  'switch(n%2){case 0:_#default:#}',
);

const { statement } = fc.letrec((tie) => ({
  statement: fc.oneof({ maxDepth: 3 }, leaves, {
    weight: 4,
    arbitrary: fc.tuple(shapes, gap, tie('statement'), tie('statement')).map(([shape, space, ...parts]) => {
      let next = 0;
      return shape.replace(/[_#]/g, (mark) => (mark === '_' ? space : parts[next++ % 2]));
    }),
  }),
}));

it('keeps the meaning, the lines and the context of any mix of loops and waits', async () => {
  const property = fc.asyncProperty(statement, async (code) => {
    const body = `const seen = []; const see = (value) => void seen.push([value, user.get()]);
      try { ${code} } catch (error) { see(error) } return [seen, n];`;
    const source = `import { log, user } from 'meteor/meteor'; export let n = 0; log(await user.run('ann', async () => { ${body} }));`;
    const asWritten = await new Function('user', `let n = 0; return (async () => { ${body} })()`)({
      get: () => 'ann',
    });
    expect(await run({ 'a.js': source }, { given: { user: new ContextVariable() } })).toEqual([asWritten]);
    const lines = compileScript(source, { scope: 'module', instrument: true }).code.split('\n');
    expect(lines.findIndex((line) => line.includes('return [seen'))).toBe(source.split('\n').length - 1);
  });
  await fc.assert(property, { seed: 7, numRuns: 120 });
});
