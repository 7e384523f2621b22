import { choose } from '../helpers.js';

export default [
  {
    name: 'The notice goes when the data has come, and explains a refusal',
    async check({ a, expect }) {
      const notice = a.locator('.notice');
      await a.hold();
      await choose(a, 'Geminids');
      await expect(notice, 'The notice, while the Geminids are on their way').toHaveText('Loading…');
      await a.release();
      await expect(notice, 'The notice, once they have come').toBeHidden();
      await choose(a, 'Lyrids');
      await expect(notice, 'The notice for the Lyrids').toContainText('That log is closed.');
    },
  },
];
