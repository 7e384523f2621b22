import { field, plus } from '../helpers.js';

export default [
  {
    name: 'Pressing + puts the cursor in the field',
    async check({ a, expect }) {
      await plus(a).click();
      await expect(field(a), 'The text field, after a click on +').toBeFocused();
    },
  },
];
