export default [
  {
    name: 'The heading reads “Lending Library”',
    check: ({ a, expect }) => expect(a.locator('h1')).toContainText('Lending Library'),
  },
];
