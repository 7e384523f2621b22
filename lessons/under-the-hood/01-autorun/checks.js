import { meteors } from '../helpers.js';

export default [
  {
    name: 'The sky follows `seen`, whoever changes it',
    async check({ a, expect }) {
      await a.locator('.spot').click();
      await expect(meteors(a), 'The meteors, after a press').toHaveCount(3);
      await a.evaluate(() => seen.set(12));
      await expect(meteors(a), 'The meteors, after `seen.set(12)`').toHaveCount(12);
    },
  },
];
