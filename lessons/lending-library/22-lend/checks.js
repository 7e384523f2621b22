import { item, savedItem } from '../helpers.js';

export default [
  {
    name: 'Enter lends the item, and every client sees who has it',
    async check({ a, b, server, expect }) {
      const field = item(a, 'Star atlas').locator('.lend input');
      await field.fill('Book club');
      await field.press('Enter');
      const atlas = await savedItem(server, 'Star atlas');
      expect(atlas, 'The star atlas on the server').toExist();
      expect(atlas.lentTo, 'The star atlas’s `lentTo` on the server').toBe('Book club');
      expect(atlas.listId, 'Its `listId`, which should be left alone').toBe('books');
      await expect(item(b, 'Star atlas'), 'Its row in another client').toContainText('Book club');
    },
  },
];
