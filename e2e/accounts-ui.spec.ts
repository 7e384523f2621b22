import { shareLink } from './support/share-link.ts';
import { expect, test } from './support/test.ts';

const files = {
  '.meteor/packages': 'meteor-base\nmongo\nblaze-html-templates\naccounts-password\naccounts-ui\n',
  'client/main.html': `<body>
    {{> loginButtons}}
    <h1>{{#if currentUser}}Your shelves{{else}}Welcome{{/if}}</h1>
  </body>`,
  'server/main.js': 'Accounts.removeDefaultRateLimit();',
};

const EMAIL = 'demo@example.com';

test('the login buttons sign up, sign out, sign in and reset a password', async ({ page }) => {
  await page.goto(shareLink({ files, clients: 2 }));
  const [client, other] = ['A', 'B'].map((name) => page.frameLocator(`iframe[title="Client ${name}"]`));
  const press = (name) => client.getByRole('button', { name, exact: true }).last().click();
  const heading = client.getByRole('heading');

  async function submit(password) {
    await client.getByLabel('Email').fill(EMAIL);
    await client.getByLabel('Password').fill(password);
    await client.getByLabel('Password').press('Enter');
  }

  async function signOut() {
    await expect(heading).toHaveText('Your shelves');
    await press(EMAIL);
    await press('Sign out');
    await expect(heading).toHaveText('Welcome');
  }

  await press('Sign in');
  await press('Create account');
  await submit('short');
  await expect(client.getByRole('alert')).toHaveText('Password must be at least 6 characters long');
  await submit('first secret');
  await expect(heading).toHaveText('Your shelves');
  await expect(other.getByRole('heading')).toHaveText('Welcome');
  await signOut();

  await press('Sign in');
  await press('Forgot password');
  await client.getByLabel('Email').fill(EMAIL);
  await press('Reset password');
  await expect(client.getByRole('status')).toHaveText('Email sent');
  await press('Close');

  await page.getByRole('tab', { name: 'Terminal' }).click();
  const terminal = page.getByRole('group', { name: 'Terminal' });
  const link = terminal.getByText('/#/reset-password/');
  // xterm draws its rows under a layer that takes the pointer, and finds a link only once it is hovered.
  await expect(async () => {
    await link.hover({ force: true, position: { x: 20, y: 5 } });
    await expect(terminal.locator('.xterm-cursor-pointer')).toBeAttached({ timeout: 1000 });
  }).toPass();
  await page.mouse.down();
  await page.mouse.up();
  await client.getByLabel('New password').fill('second secret');
  await press('Set password');
  await expect(client.getByRole('dialog', { name: 'Password reset' })).toContainText(EMAIL);
  await press('Close');
  await signOut();

  await press('Sign in');
  await submit('first secret');
  await expect(client.getByRole('alert')).toContainText('check your credentials');
  await submit('second secret');
  await expect(heading).toHaveText('Your shelves');
});
