export default [
  {
    name: 'The heading gives the year',
    check: ({ a, expect }) =>
      expect(a.locator('h1'), 'The heading').toContainText(String(new Date().getFullYear())),
  },
];
