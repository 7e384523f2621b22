import { editFigure, expectNoChange, field, savedSale } from '../helpers.js';

export default [
  {
    name: 'Words, fractions and blanks are not saved',
    async check({ a, server, expect }) {
      for (const text of ['lots', '12.5', '12 apples', '']) {
        await expectNoChange({ server, expect }, 'west', `“${text}” was typed`, () =>
          editFigure(a, 'US West', text),
        );
        if (await field(a).count()) await field(a).press('Escape');
      }
    },
  },
  {
    name: 'The visitor is told why, and can try again',
    async check({ a, server, expect }) {
      await editFigure(a, 'US West', 'lots');
      await expect(a.locator('.notice'), 'The notice, after “lots” was typed').toBeVisible();
      await field(a).fill('4200');
      await field(a).press('Enter');
      expect((await savedSale(server, 'west')).total, 'US West on the server, after a second try').toBe(4200);
    },
  },
];
