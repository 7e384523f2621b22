import { Meteor } from 'meteor/meteor';
import {
  Parents,
  Showers,
  Sightings,
} from '../imports/collections.js';

async function fill(collection, documents) {
  if (await collection.findOneAsync()) return;
  for (const each of documents)
    await collection.insertAsync(each);
}

Meteor.startup(async () => {
  const seed = JSON.parse(await Assets.getTextAsync('seed.json'));
  await fill(Showers, seed.showers);
  await fill(Sightings, seed.sightings);
  await fill(Parents, seed.parents);
});
