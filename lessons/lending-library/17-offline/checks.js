import { addCategory, insertsBy } from '../helpers.js';

export default [
  {
    name: 'Add a category while A is offline',
    live: true,
    async solve({ a }) {
      await a.setOffline(true);
      await addCategory(a, 'Games');
    },
    async check({ a, server, expect }) {
      expect.that(a.conditions().offline, { saw: 'client A online', wanted: 'it offline' });
      const saved = (await server.documents('lists')).map((list) => list._id);
      const waiting = (await a.documents('lists')).find((list) => !saved.includes(list._id));
      expect(waiting, 'A category that only A has').toExist();
    },
  },
  {
    name: 'Reconnect, and see it reach B',
    live: true,
    solve: ({ a }) => a.setOffline(false),
    async check({ a, b, expect }) {
      expect.that(!a.conditions().offline, { saw: 'client A offline', wanted: 'it online again' });
      const insert = (await insertsBy(a)).at(-1);
      expect(insert, 'A’s queued insert').toExist();
      await expect(b.locator('.category')).toContainText(insert.params[0].Category);
    },
  },
];
