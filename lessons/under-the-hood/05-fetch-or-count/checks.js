import { spot } from '../helpers.js';

export default [
  {
    name: 'The showers are counted again for a new shower, but not for a +1',
    async check({ a, server, expect }) {
      const runs = async () => (await a.logs()).filter((line) => line.includes('Counting')).length;
      await server.evaluate(() =>
        Mongo.getCollection('showers').insertAsync({ _id: 'leonids', name: 'Leonids', seen: 0 }),
      );
      await expect(a.locator('.total'), 'The total, with a fifth shower').toHaveText('5 showers');
      const before = await runs();
      expect(before, 'The number of “Counting” lines in the console').toBeGreaterThan(0);
      await spot(a, 'Lyrids');
      expect((await runs()) - before, 'The number of reruns for a +1').toBe(0);
    },
  },
];
