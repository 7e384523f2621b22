import { Meteor } from 'meteor/meteor';
import { Mongo } from 'meteor/mongo';

const Sky = new Mongo.Collection('sky');

Meteor.startup(() =>
  Sky.upsertAsync('now', { $set: { cloud: 20 } }),
);

Meteor.publish('sky', () => Sky.find());

Meteor.methods({
  // The station has no instruments, so it makes the figure up.
  async 'sky.measure'() {
    const { cloud } = await Sky.findOneAsync('now');
    await Sky.updateAsync('now', {
      $set: { cloud: (cloud + 35) % 100 },
    });
  },
});
