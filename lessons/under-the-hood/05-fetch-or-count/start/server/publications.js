import { Meteor } from 'meteor/meteor';
import { Showers } from '../imports/collections.js';

Meteor.publish('showers', function () {
  return Showers.find();
});
