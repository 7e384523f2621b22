import { regions, savedSale, update } from '../helpers.js';

export default [
  {
    name: 'The server starts with the four regions',
    async check({ server, expect }) {
      const names = (await server.documents('regional_sales')).map(({ region }) => region);
      expect(names.sort(), 'The server’s regions').toEqual(regions.toSorted());
    },
  },
  {
    name: 'A restart leaves the data as it was',
    async check({ a, server, expect }) {
      await update(a, 'west', { total: 7 });
      await server.restart();
      expect((await savedSale(server, 'west'))?.total, 'US West, set to 7 before a restart').toBe(7);
      expect(await server.documents('regional_sales'), 'The number of regions').toHaveLength(4);
      const [complaint] = (await server.logs()).filter((line) => /duplicate/i.test(line));
      expect(complaint, 'An error from seeding twice').not.toExist();
    },
  },
];
