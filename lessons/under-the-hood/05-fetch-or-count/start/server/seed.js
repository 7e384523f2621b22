import { Meteor } from 'meteor/meteor';
import { Showers } from '../imports/collections.js';

Meteor.startup(async () => {
  if (await Showers.findOneAsync()) return;
  const seed = JSON.parse(await Assets.getTextAsync('seed.json'));
  for (const each of seed.showers)
    await Showers.insertAsync(each);
});
