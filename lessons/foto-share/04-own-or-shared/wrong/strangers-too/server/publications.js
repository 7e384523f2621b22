import { Meteor } from 'meteor/meteor';
import { Photos } from '../imports/photos.js';

Meteor.publish('photos', function () {
  return Photos.find({
    $or: [{ owner: this.userId }, { shared: true }],
  });
});
