import { item, savedItem } from '../helpers.js';

export default [
  {
    name: 'Enter lends the item, and every client sees who has it',
    async check({ a, b, server, expect }) {
      const field = item(a, 'Star atlas').locator('.lend input');
      await field.fill('Book club');
      await field.press('Enter');
      expect(await savedItem(server, 'Star atlas'), 'The star atlas on the server').toMatchObject({
        listId: 'books',
        lentTo: 'Book club',
      });
      await expect(item(b, 'Star atlas'), 'Its row in another client').toContainText('Book club');
    },
  },
];
