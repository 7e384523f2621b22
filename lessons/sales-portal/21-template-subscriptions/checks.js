import { regions, signInAs } from '../helpers.js';

const subscriptions = (client) => client.frames({ msg: 'sub', name: 'sales' });

export default [
  {
    name: 'The subscription lasts only while the portal is on show',
    async check({ a, expect }) {
      expect(await subscriptions(a), 'Subscriptions to `sales` before signing in').toHaveLength(0);
      await signInAs(a, 'viewer');
      await expect(a.locator('.row th'), 'The table, after signing in').toHaveText(regions);
      await a.signOut();
      const [{ id }] = await subscriptions(a);
      expect((await a.frames({ msg: 'unsub', id }))[0], 'An `unsub` frame, after signing out').toExist();
    },
  },
  {
    name: 'The table waits for its data',
    async check({ a, expect }) {
      await signInAs(a, 'viewer');
      await a.hold();
      await a.evaluate(() => {
        const place = document.body.appendChild(document.createElement('aside'));
        Blaze.render(Template.portal, place);
      });
      await expect(a.locator('aside table'), 'The table, before `ready` has come').toBeHidden();
      await a.release();
      await expect(a.locator('aside table'), 'The table, after `ready`').toBeVisible();
    },
  },
];
