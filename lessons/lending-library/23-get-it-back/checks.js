import { item, savedItem } from '../helpers.js';

export default [
  {
    name: 'Pressing the borrower’s name brings the item home',
    async check({ a, server, expect }) {
      await item(a, 'Cookbook').locator('.return').click();
      const cookbook = await savedItem(server, 'Cookbook');
      expect(cookbook, 'The cookbook on the server').toExist();
      expect(cookbook.lentTo, 'The cookbook’s `lentTo` on the server').toBe(undefined);
      await expect(item(a, 'Cookbook').locator('.lend input'), 'Its “Lend to…” field').toBeVisible();
    },
  },
];
