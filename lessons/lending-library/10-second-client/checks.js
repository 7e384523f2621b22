import { insertsBy } from '../helpers.js';

export default [
  {
    name: 'A category added in B shows in A',
    live: true,
    solve: ({ b }) => b.evaluate(() => lists.insertAsync({ Category: 'Records' })),
    async check({ a, b, expect }) {
      const insert = (await insertsBy(b)).at(-1);
      expect(insert, 'An insert from client B').toExist();
      await expect(a.locator('.category')).toContainText(insert.params[0].Category);
    },
  },
];
