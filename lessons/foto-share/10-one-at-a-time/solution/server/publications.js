import { check } from 'meteor/check';
import { Meteor } from 'meteor/meteor';
import { Photos } from '../imports/photos.js';

const visibleTo = (userId) => ({
  $or: [{ owner: userId }, { shared: true }],
});

Meteor.publish('photos', function () {
  if (!this.userId) return this.ready();
  return Photos.find(visibleTo(this.userId), {
    projection: { title: 1, thumb: 1, owner: 1, shared: 1 },
  });
});

Meteor.publish('photo', function (id) {
  check(id, String);
  if (!this.userId) return this.ready();
  return Photos.find(
    { _id: id, ...visibleTo(this.userId) },
    { projection: { image: 1 } },
  );
});
