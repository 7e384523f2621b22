import { row, spot } from '../helpers.js';

export default [
  {
    name: 'Each shower has a bar, measured against the leader',
    async check({ a, expect }) {
      await expect(a.locator('.row .bar'), 'The bars').toHaveCount(4);
      await spot(a, 'Perseids');
      const bar = row(a, 'Orionids').locator('.bar');
      expect(await bar.getAttribute('aria-valuenow'), 'The `value` of the Orionids’ bar').toBe('5');
      expect(await bar.getAttribute('aria-valuemax'), 'Its `max`, once the leader has 10').toBe('10');
    },
  },
];
