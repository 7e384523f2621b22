import { spot } from '../helpers.js';

export default [
  {
    name: 'Overtaking makes the news, and a mere +1 does not',
    async check({ a, expect }) {
      await spot(a, 'Lyrids');
      await expect(a.locator('.notice'), 'The news, when nothing has moved').toBeHidden();
      await spot(a, 'Geminids');
      await expect(a.locator('.notice'), 'The news').toHaveText('Geminids: from no. 2 to no. 1');
    },
  },
];
