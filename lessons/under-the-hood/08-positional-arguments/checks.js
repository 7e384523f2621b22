import { row, spot } from '../helpers.js';

export default [
  {
    name: 'Each badge says how active its shower is',
    async check({ a, expect }) {
      await expect(a.locator('.badge'), 'The badges').toHaveText(['busy', 'busy', 'steady', 'quiet']);
      await spot(a, 'Lyrids');
      await expect(row(a, 'Lyrids').locator('.badge'), 'The Lyrids’ badge, after a +1').toHaveText('steady');
    },
  },
];
