import { row } from '../helpers.js';

export default [
  {
    name: 'The figures show as dollars',
    check: ({ a, expect }) =>
      expect(row(a, 'US East').locator('.figure'), 'The figure for US East').toHaveText('$2,032,333'),
  },
];
