import { savedCategories } from '../helpers.js';

export default [
  {
    name: 'The server’s database has a category',
    live: true,
    solve: ({ a }) => a.evaluate(() => lists.insertAsync({ Category: 'Games' })),
    async check({ server, expect }) {
      expect((await savedCategories(server)).find(Boolean), 'A document with a `Category`').toExist();
    },
  },
];
