import { check } from 'meteor/check';
import { Meteor } from 'meteor/meteor';
import { Photos } from '../imports/photos.js';

Meteor.methods({
  async 'photos.share'(id, shared) {
    check(id, String);
    check(shared, Boolean);
    const photo = await Photos.findOneAsync(id);
    if (!photo || photo.owner !== this.userId) {
      return 'Not your photo.';
    }
    await Photos.updateAsync(id, { $set: { shared } });
  },
});
