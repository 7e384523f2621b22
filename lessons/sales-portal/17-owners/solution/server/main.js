import { Accounts } from 'meteor/accounts-base';
import { Meteor } from 'meteor/meteor';
import { Sales } from '../imports/sales.js';
import { seedAccounts } from './demo.js';

async function seedRegions() {
  if (await Sales.findOneAsync()) return;
  const json = await Assets.getTextAsync('regions.json');
  for (const region of JSON.parse(json)) {
    await Sales.insertAsync(region);
  }
}

Meteor.startup(async () => {
  await seedRegions();
  await seedAccounts();
  const email = 'central@example.com';
  const user = await Accounts.findUserByEmail(email);
  await Sales.updateAsync('central', {
    $set: { owner: user._id },
  });
});
