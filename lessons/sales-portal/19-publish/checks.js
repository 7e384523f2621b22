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
    name: 'A stranger who asks in the same way is sent nothing',
    async check({ a, connect, expect }) {
      await signInAs(a, 'viewer');
      const stranger = await connect();
      await stranger.send({ msg: 'connect', version: '1', support: ['1'] });
      for (const { text } of await a.frames({ msg: 'sub' })) await stranger.send(text);
      expect(await regionsSentTo(stranger), 'The regions sent to a stranger').toEqual([]);
      const [refusal] = await stranger.frames({ msg: 'nosub', error: { error: 404 } });
      expect(refusal?.error.reason, 'A complaint from the server').not.toExist();
    },
  },
];
