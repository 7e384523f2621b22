import { category } from '../helpers.js';

const shelf = (client) => client.locator('.item .name');

export default [
  {
    name: 'The shelf shows the books, and only the books',
    check: ({ a, expect }) =>
      expect(shelf(a), 'The shelf').toHaveText(['Bird guide', 'Cookbook', 'Star atlas']),
  },
  {
    name: 'Picking Tools shows the tools',
    async check({ a, expect }) {
      await category(a, 'Tools').click();
      await expect(shelf(a), 'The shelf').toHaveText(['Drill', 'Ladder']);
    },
  },
];
