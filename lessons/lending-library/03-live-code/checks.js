export default [
  {
    name: 'The heading reads “Lending Library”',
    check: ({ a, expect }) => expect(a.locator('h1'), 'The heading').toContainText('Lending Library'),
  },
];
