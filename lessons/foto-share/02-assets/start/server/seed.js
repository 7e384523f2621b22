import { Meteor } from 'meteor/meteor';
import { Photos } from '../imports/photos.js';
import { samples } from './samples.js';

// An upsert inserts or updates, so this can run at every start.
Meteor.startup(async () => {
  for (const { id, title } of samples) {
    await Photos.upsertAsync(id, { $set: { title } });
  }
});
