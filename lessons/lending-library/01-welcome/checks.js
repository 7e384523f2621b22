import { addCategory, insertsBy } from '../helpers.js';

export default [
  {
    name: 'Add a category in one client, and see it in the other',
    live: true,
    solve: ({ a }) => addCategory(a, 'Games'),
    async check({ a, b, expect }) {
      const [insert] = [...(await insertsBy(a)), ...(await insertsBy(b))].reverse();
      expect(insert, 'A new category').toExist();
      for (const client of [a, b]) {
        await expect(client.locator('.category')).toContainText(insert.params[0].Category);
      }
    },
  },
];
