import { describe, expect, it } from 'vitest';
import { bindContext, ContextVariable, followCallbacks, runOutsideContext } from './index.ts';

followCallbacks();
const user = new ContextVariable();
const turn = () => new Promise((resolve) => setTimeout(resolve));

async function* twice() {
  await turn();
  yield user.get();
  yield* [user.get()];
  return turn();
}

const ways = {
  await: async () => (await turn(), user.get()),
  'a rejection': async () => {
    try {
      await Promise.reject(new Error('refused'));
    } catch {
      return user.get();
    }
  },
  'for await': async () => {
    const seen = new Set();
    for await (const value of twice()) seen.add(value).add(user.get());
    return [...seen.add(user.get())].join();
  },
  'leaving for await by a label': async () => {
    outer: for (;;) for await (const value of twice()) if (value) break outer;
    return user.get();
  },
  then: () => turn().then(() => user.get()),
  finally: () => new Promise((resolve) => turn().finally(() => resolve(user.get()))),
  'a timer': () => new Promise((resolve) => setTimeout(() => resolve(user.get()))),
  'a microtask': () => new Promise((resolve) => queueMicrotask(() => resolve(user.get()))),
};

describe('the context', () => {
  it.each(Object.keys(ways))('follows interleaved work across %s, and leaks to no bystander', async (way) => {
    const seen = new Set();
    let done = false;
    const watch = (left) => {
      seen.add(user.get());
      if (!done) (left > 0 ? queueMicrotask : setTimeout)(() => watch(left > 0 ? left - 1 : 20));
    };
    watch(20);
    const names = await Promise.all(['ann', 'bob'].map((name) => user.run(name, ways[way])));
    done = true;
    expect(names).toEqual(['ann', 'bob']);
    expect([...seen, user.get()]).toEqual([undefined, undefined]);
  });

  it('is put back after a throw', () => {
    expect(() => user.run('ann', () => JSON.parse('{'))).toThrow();
    expect(user.get()).toBeUndefined();
  });

  it('can be captured, and left', () => {
    const bound = user.run('ann', () => bindContext(() => user.get()));
    expect(user.run('bob', bound)).toBe('ann');
    expect(user.run('bob', () => runOutsideContext(() => user.get()))).toBeUndefined();
  });
});
