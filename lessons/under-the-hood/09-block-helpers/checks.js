export default [
  {
    name: 'The card shows whatever is put inside it',
    async check({ a, expect }) {
      await expect(a.locator('.card .row'), 'The rows inside the card').toHaveCount(4);
      await expect(a.locator('.card h2'), 'The card’s title').toHaveText('Tonight');
    },
  },
];
