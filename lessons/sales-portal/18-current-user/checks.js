import { signInAs } from '../helpers.js';

export default [
  {
    name: 'A stranger gets the welcome, and a signed-in user gets the portal',
    async check({ a, expect }) {
      await expect(a.locator('.welcome'), 'The welcome, before signing in').toBeVisible();
      await expect(a.locator('table'), 'The table, before signing in').toBeHidden();
      await signInAs(a, 'viewer');
      await expect(a.locator('table'), 'The table, after signing in').toBeVisible();
      await expect(a.locator('.welcome'), 'The welcome, after signing in').toBeHidden();
    },
  },
];
