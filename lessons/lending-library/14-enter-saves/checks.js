import { addCategory, field, savedCategories } from '../helpers.js';

export default [
  {
    name: 'Enter saves the category, and closes the field',
    async check({ a, server, expect }) {
      await addCategory(a, 'Maps');
      expect(await savedCategories(server), 'The server’s categories').toContain('Maps');
      await expect(field(a), 'The text field, after Enter').toBeHidden();
    },
  },
  {
    name: 'A blank name is not saved',
    async check({ a, server, expect }) {
      await addCategory(a, '  ');
      expect(await savedCategories(server), 'The server’s categories').toEqual(['Books', 'Tools']);
    },
  },
];
