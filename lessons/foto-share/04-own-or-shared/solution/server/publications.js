import { Meteor } from 'meteor/meteor';
import { Photos } from '../imports/photos.js';

Meteor.publish('photos', function () {
  if (!this.userId) return this.ready();
  return Photos.find({
    $or: [{ owner: this.userId }, { shared: true }],
  });
});
