import { update } from '../helpers.js';

/** What the chart last drew, which is not its data until `update` is called. */
const bars = (client) =>
  client.evaluate(() => {
    const chart = Chart.getChart(document.querySelector('canvas'));
    const meta = chart.getDatasetMeta(0);
    return meta.data.map((_, index) => meta.controller.getParsed(index).x);
  });

export default [
  {
    name: 'The chart has a bar for each region',
    async check({ a, expect }) {
      expect(await bars(a), 'The bars').toEqual([2032333, 150332, 1202412, 701223]);
    },
  },
  {
    name: 'The bars follow the figures',
    async check({ a, expect }) {
      await update(a, 'central', { total: 5000 });
      expect((await bars(a))[1], 'The bar for US Central, after it changed to 5000').toBe(5000);
    },
  },
];
