import { meteors } from '../helpers.js';

export default [
  {
    name: 'Any computation that reads the tally follows it',
    async check({ a, expect }) {
      await a.evaluate(() => void Tracker.autorun(() => (globalThis.lastRead = tally.get())));
      await a.locator('.spot').click();
      await expect(meteors(a), 'The meteors, after a press').toHaveCount(3);
      expect(await a.evaluate(() => globalThis.lastRead), 'What a second autorun last read').toBe(3);
    },
  },
];
