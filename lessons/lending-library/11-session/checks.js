import { field, plus } from '../helpers.js';

export default [
  {
    name: 'At first there is a +, and no field',
    async check({ a, expect }) {
      await expect(plus(a), 'The + button').toHaveCount(1);
      await expect(field(a), 'The text field').toBeHidden();
    },
  },
  {
    name: 'When `adding` is true, the field takes its place',
    async check({ a, expect }) {
      await a.evaluate(() => Session.set('adding', true));
      await expect(field(a), 'The text field').toBeVisible();
      await expect(plus(a), 'The + button').toBeHidden();
    },
  },
];
