import { addCategory, insertsBy } from '../helpers.js';

export default [
  {
    name: 'Add a category while the network is slow',
    live: true,
    async solve({ a }) {
      await a.setLatency(400);
      await addCategory(a, 'Games');
    },
    async check({ a, b, expect }) {
      const slow = [...(await insertsBy(a)), ...(await insertsBy(b))].some((frame) => frame.latency >= 300);
      expect.that(slow, { saw: 'no insert over a slow network', wanted: 'one, with the latency turned up' });
    },
  },
];
