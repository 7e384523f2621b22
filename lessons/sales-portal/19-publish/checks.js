import { regions, regionsSentTo, signInAs } from '../helpers.js';

export default [
  {
    name: 'A signed-in user sees the figures, until they sign out',
    async check({ a, expect }) {
      await signInAs(a, 'viewer');
      await expect(a.locator('.row th'), 'The table, after signing in').toHaveText(regions);
      await a.signOut();
      expect(await a.documents('regional_sales'), 'Regions left in the cache after signing out').toHaveLength(
        0,
      );
    },
  },
  {
    name: 'A stranger who subscribes is sent nothing',
    async check({ a, expect }) {
      await a.evaluate(() => void Meteor.subscribe('sales'));
      expect(await regionsSentTo(a), 'The regions sent to a stranger').toEqual([]);
      expect(
        (await a.frames({ msg: 'nosub', error: {} }))[0]?.error.reason,
        'An error from the subscription',
      ).not.toExist();
    },
  },
];
