import { picturesDrawn } from '../helpers.js';

export default [
  {
    name: 'All six pictures show',
    async check({ a, expect }) {
      expect(await picturesDrawn(a, '.tile img'), 'The number of pictures that load').toBe(6);
    },
  },
];
