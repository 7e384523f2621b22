export default [
  {
    name: 'The app has password accounts',
    async check({ a, expect }) {
      const found = await a.evaluate(() => typeof Meteor.loginWithPassword === 'function');
      expect.that(found, {
        saw: 'no way to sign in with a password',
        wanted: 'the `accounts-password` package',
      });
    },
  },
  {
    name: 'The page offers a way to sign in',
    check: ({ a, expect }) =>
      expect(a.locator('#login-buttons'), 'The sign-in widget').toContainText('Sign in'),
  },
];
