import { Meteor } from 'meteor/meteor';
import { Photos } from '../imports/photos.js';

const visibleTo = (userId) => ({
  $or: [{ owner: userId }, { shared: true }],
});

Meteor.publish('photos', function () {
  if (!this.userId) return this.ready();
  return Photos.find(visibleTo(this.userId));
});
