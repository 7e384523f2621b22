import { addCategory, field, plus, savedCategories } from '../helpers.js';

export default [
  {
    name: 'Leaving the field closes it, and saves nothing',
    async check({ a, server, expect }) {
      await plus(a).click();
      await field(a).fill('Ma');
      await a.locator('h1').click();
      await expect(field(a), 'The text field, after a click elsewhere').toBeHidden();
      expect(await savedCategories(server), 'The server’s categories').toEqual(['Books', 'Tools']);
    },
  },
  {
    name: 'Enter still saves',
    async check({ a, server, expect }) {
      await addCategory(a, 'Maps');
      expect(await savedCategories(server), 'The server’s categories').toContain('Maps');
    },
  },
];
