import { meteors } from '../helpers.js';

export default [
  {
    name: 'A burst costs one drawing, and its last meteor is gold',
    async check({ a, expect }) {
      await a.locator('.burst').click();
      await expect(meteors(a), 'The meteors, after a burst').toHaveCount(5);
      await expect(a.locator('.newest:last-child'), 'The gold meteor').toBeVisible();
      await expect(a.locator('.sky figcaption'), 'The caption, after one burst').toContainText(
        'drawing no. 2',
      );
    },
  },
];
