import { Meteor } from 'meteor/meteor';
import { Photos } from '../imports/photos.js';
import { demoUserId, samples } from './samples.js';

async function readPicture(path) {
  const bytes = await Assets.getBinaryAsync(path);
  const base64 = Buffer.from(bytes).toString('base64');
  return `data:image/jpeg;base64,${base64}`;
}

// An upsert inserts or updates, so this can run at every start.
Meteor.startup(async () => {
  for (const { id, title, by, shared = false } of samples) {
    const image = await readPicture(`photos/${id}.jpg`);
    await Photos.upsertAsync(id, {
      $set: { title, image },
      $setOnInsert: { owner: await demoUserId(by), shared },
    });
  }
});
