export default [
  {
    name: 'Each category has a button',
    check: ({ a, expect }) => expect(a.locator('.category'), 'The buttons').toHaveText(['Books', 'Tools']),
  },
  {
    name: 'A new one takes its place in the alphabet',
    async check({ a, expect }) {
      await a.evaluate(() => lists.insertAsync({ Category: 'Maps' }));
      await expect(a.locator('.category'), 'The buttons, after Maps was added').toHaveText([
        'Books',
        'Maps',
        'Tools',
      ]);
    },
  },
];
