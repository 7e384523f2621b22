import { check } from 'meteor/check';
import { Meteor } from 'meteor/meteor';
import { Photos } from '../imports/photos.js';

Meteor.methods({
  async 'photos.share'(id, shared) {
    check(id, String);
    check(shared, Boolean);
    const mine = { _id: id, owner: this.userId };
    const found = await Photos.updateAsync(mine, {
      $set: { shared },
    });
    if (!found) throw new Meteor.Error('not-yours');
  },
});
