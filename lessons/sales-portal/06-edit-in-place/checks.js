import { editFigure, field, savedSale } from '../helpers.js';

export default [
  {
    name: 'Enter saves the figure, as a number',
    async check({ a, server, expect }) {
      await editFigure(a, 'US West', '4200');
      expect((await savedSale(server, 'west')).total, 'US West on the server, after 4200 was typed').toBe(
        4200,
      );
    },
  },
  {
    name: 'The field closes',
    async check({ a, expect }) {
      await editFigure(a, 'US West', '4200');
      await expect(field(a), 'The field, after Enter').toBeHidden();
    },
  },
];
