import { Meteor } from 'meteor/meteor';
import { Showers } from '../imports/collections.js';

Meteor.publish('calendar', function () {
  return Showers.find({}, { projection: { name: 1, month: 1 } });
});
