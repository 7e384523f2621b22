import { check } from 'meteor/check';
import { Meteor } from 'meteor/meteor';
import {
  Parents,
  Showers,
  Sightings,
} from '../imports/collections.js';

Meteor.publish('showers', function () {
  return Showers.find({}, { projection: { name: 1, seen: 1 } });
});

Meteor.publish('sightings', async function (showerId) {
  check(showerId, String);
  const shower = await Showers.findOneAsync(showerId);
  if (!shower || shower.closed) {
    throw new Meteor.Error('closed', 'That log is closed.');
  }
  return [
    Sightings.find({ showerId }),
    Parents.find({ _id: shower.parentId }),
  ];
});
