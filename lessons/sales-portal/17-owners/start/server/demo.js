import { Accounts } from 'meteor/accounts-base';

// For the demo only. Remove these before you deploy.
const emails = ['central@example.com', 'viewer@example.com'];
const password = 'demo1234';

export async function seedAccounts() {
  for (const email of emails) {
    if (await Accounts.findUserByEmail(email)) continue;
    await Accounts.createUserAsync({ email, password });
  }
}
