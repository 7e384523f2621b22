import { join } from '../helpers.js';

export default [
  {
    name: 'The list works, with no global `Guests`',
    async check({ a, expect }) {
      await expect(a.locator('.row'), 'The guests').toHaveText(['The host']);
      expect(await a.evaluate(() => typeof Guests), '`typeof Guests`, in the console').toBe('undefined');
      await join(a, 'Visitor');
      await expect(a.locator('.row'), 'The guests, after one more joins').toHaveText(['The host', 'Visitor']);
    },
  },
];
