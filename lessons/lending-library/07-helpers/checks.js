export default [
  {
    name: 'The heading counts the categories',
    check: ({ a, expect }) => expect(a.locator('h2'), 'The heading, with two categories').toContainText('2'),
  },
  {
    name: 'The count follows the data',
    async check({ a, expect }) {
      await a.evaluate(() => lists.insertAsync({ Category: 'Maps' }));
      await expect(a.locator('h2'), 'The heading, after a third category was added').toContainText('3');
    },
  },
];
