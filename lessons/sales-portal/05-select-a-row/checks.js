import { row } from '../helpers.js';

export default [
  {
    name: 'A click selects that row, and no other',
    async check({ a, expect }) {
      for (const region of ['US West', 'US East']) {
        await row(a, region).locator('.figure').click();
        await expect(
          a.locator('.row.selected th'),
          `The selected rows, after a click on ${region}`,
        ).toHaveText([region]);
      }
    },
  },
];
