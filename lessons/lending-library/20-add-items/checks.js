import { category, savedItem } from '../helpers.js';

const field = (client) => client.locator('.new-item input');

export default [
  {
    name: 'Enter adds an item to the open category',
    async check({ a, server, expect }) {
      await category(a, 'Tools').click();
      await field(a).fill('Saw');
      await field(a).press('Enter');
      const saw = await savedItem(server, 'Saw');
      expect(saw, 'An item named Saw on the server, after it was typed under Tools').toExist();
      expect(saw.listId, 'The saw’s `listId`').toBe('tools');
    },
  },
  {
    name: 'The field is left empty for the next one',
    async check({ a, expect }) {
      await field(a).fill('Almanac');
      await field(a).press('Enter');
      await expect(field(a), 'The field, after Enter').toHaveValue('');
    },
  },
];
