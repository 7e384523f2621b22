import { check } from 'meteor/check';
import { Meteor } from 'meteor/meteor';
import { Photos } from '../imports/photos.js';

Meteor.methods({
  async 'photos.share'(id, shared) {
    await Photos.updateAsync(id, { $set: { shared } });
  },
});
