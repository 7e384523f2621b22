import { item } from '../helpers.js';

export default [
  {
    name: '× removes that item, and no other',
    async check({ a, server, expect }) {
      await item(a, 'Cookbook').locator('.remove').click();
      const names = (await server.documents('items')).map(({ name }) => name);
      expect(names.sort(), 'The server’s items, after × on the cookbook').toEqual([
        'Bird guide',
        'Drill',
        'Ladder',
        'Star atlas',
      ]);
    },
  },
];
