import { category } from '../helpers.js';

export default [
  {
    name: 'A click puts the category’s `_id` in `Session`',
    async check({ a, expect }) {
      await category(a, 'Tools').click();
      expect(await a.evaluate(() => Session.get('listId')), '`listId`, after a click on Tools').toBe('tools');
    },
  },
  {
    name: 'Only the open category is marked',
    async check({ a, expect }) {
      await a.evaluate(() => Session.set('listId', 'tools'));
      await expect(a.locator('.category[aria-current=true]'), 'The marked buttons').toHaveText(['Tools']);
    },
  },
];
