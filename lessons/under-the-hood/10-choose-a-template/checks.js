export default [
  {
    name: 'The Dots button swaps the bars for dots, and back',
    async check({ a, expect }) {
      await a.locator('.toggle').click();
      await expect(a.locator('.dots'), 'The rows of dots, after a press').toHaveCount(4);
      await expect(a.locator('.bar'), 'The bars, meanwhile').toHaveCount(0);
      await a.locator('.toggle').click();
      await expect(a.locator('.bar'), 'The bars, after a second press').toHaveCount(4);
    },
  },
];
