import { caption, signInAs } from '../helpers.js';

export default [
  {
    name: 'A swipe turns to the next or the previous photo, and a tap does not',
    async check({ a, expect }) {
      await signInAs(a, 'coast');
      await a.locator('.stage').drag(-120, 0);
      await expect(caption(a), 'The photo after a swipe to the left from Dunes').toHaveText('Lighthouse');
      await a.locator('.stage').drag(-3, 0);
      await expect(caption(a), 'The photo after a slightly shaky tap').toHaveText('Lighthouse');
      await a.locator('.stage').drag(120, 0);
      await expect(caption(a), 'The photo after a swipe back to the right').toHaveText('Dunes');
    },
  },
];
