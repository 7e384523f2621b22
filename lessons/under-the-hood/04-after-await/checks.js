export default [
  {
    name: 'The verdict follows the tally',
    async check({ a, expect, eventually }) {
      const verdict = a.locator('.verdict');
      await eventually(() => expect(verdict, 'The verdict on 2 meteors').toHaveText('A quiet night.'));
      await a.locator('.burst').click();
      await eventually(() => expect(verdict, 'The verdict on 5 meteors').toHaveText('Worth staying up.'));
    },
  },
];
