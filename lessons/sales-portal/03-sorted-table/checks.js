import { regions, update } from '../helpers.js';

export default [
  {
    name: 'The table is in order of `row`',
    async check({ a, expect }) {
      await expect(a.locator('.row th'), 'The rows').toHaveText(regions);
      await update(a, 'asia', { row: 0 });
      await expect(a.locator('.row th').nth(0), 'The top row, once Asia Pacific has row 0').toHaveText(
        'Asia Pacific',
      );
    },
  },
];
