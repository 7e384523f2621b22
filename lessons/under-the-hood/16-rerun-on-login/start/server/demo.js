import { Accounts } from 'meteor/accounts-base';
import { Meteor } from 'meteor/meteor';

// For the demo only. Remove this before you deploy.
Meteor.startup(async () => {
  const email = 'member@example.com';
  if (await Accounts.findUserByEmail(email)) return;
  await Accounts.createUserAsync({ email, password: 'demo1234' });
});
