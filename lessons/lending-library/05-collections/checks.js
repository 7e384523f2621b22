import { savedCategories } from '../helpers.js';

export default [
  {
    name: 'The client has a collection called `lists`',
    async check({ a, expect }) {
      const found = await a.evaluate(() => globalThis.lists instanceof Mongo.Collection);
      expect.that(found, { saw: 'no collection exported as `lists`', wanted: 'a `Mongo.Collection`' });
    },
  },
  {
    name: 'The server keeps it under the name `lists`',
    async check({ a, server, expect }) {
      await a.evaluate(() => lists.insertAsync({ Category: 'Maps' }));
      expect(await savedCategories(server), 'The server’s `lists`, after a client added Maps').toContain(
        'Maps',
      );
    },
  },
];
