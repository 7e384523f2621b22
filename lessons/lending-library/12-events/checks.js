import { field, plus } from '../helpers.js';

export default [
  {
    name: 'Pressing + opens the field',
    async check({ a, expect }) {
      await plus(a).click();
      await expect(field(a), 'The text field, after a click on +').toBeVisible();
    },
  },
];
