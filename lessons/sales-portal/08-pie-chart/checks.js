import { update } from '../helpers.js';

/** Each slice's share and start, in whole percent. */
async function pie(client) {
  const slices = await client.evaluate(() =>
    [...document.querySelectorAll('.slice')].map((slice) =>
      ['stroke-dasharray', 'stroke-dashoffset'].map((name) =>
        Math.round(Math.abs(parseFloat(slice.getAttribute(name)))),
      ),
    ),
  );
  return { shares: slices.map(([share]) => share), starts: slices.map(([, start]) => start) };
}

export default [
  {
    name: 'Each region has its slice, in the table’s order',
    async check({ a, expect }) {
      const { shares, starts } = await pie(a);
      expect(shares, 'The slices’ shares, in percent').toEqual([50, 4, 29, 17]);
      expect(starts, 'Where the slices start').toEqual([0, 50, 53, 83]);
    },
  },
  {
    name: 'The pie follows the figures',
    async check({ a, expect }) {
      await update(a, 'central', { total: 3935968 });
      expect((await pie(a)).shares, 'The shares, once US Central has half of all sales').toEqual([
        26, 50, 15, 9,
      ]);
    },
  },
];
