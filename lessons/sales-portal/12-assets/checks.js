export default [
  {
    name: 'The logo shows in the header',
    async check({ a, expect }) {
      await expect(a.locator('header img'), 'The logo').toBeVisible();
      const answer = await a.attempt(() => document.querySelector('header img').decode());
      expect.that(!answer.error, { saw: 'a picture that does not load', wanted: 'the one at `/logo.svg`' });
    },
  },
];
