import { check } from 'meteor/check';
import { Meteor } from 'meteor/meteor';
import { Photos } from '../imports/photos.js';

Meteor.methods({
  // Trusts the page to show the button to the owner alone.
  async 'photos.share'(id, shared) {
    check(id, String);
    check(shared, Boolean);
    if (!this.userId) throw new Meteor.Error(403, 'Sign in.');
    await Photos.updateAsync(id, { $set: { shared } });
  },
});
