import { editFigure } from '../helpers.js';

export default [
  {
    name: 'Change a figure, and watch both pies move',
    live: true,
    solve: ({ a }) => editFigure(a, 'US Central', '3000000'),
    async check({ frames, expect }) {
      const [change] = await frames({ msg: 'changed', collection: 'regional_sales' });
      expect(change, 'A changed figure').toExist();
    },
  },
];
