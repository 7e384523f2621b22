import { Meteor } from 'meteor/meteor';
import { Template } from 'meteor/templating';
import { Showers } from '../imports/collections.js';

Meteor.subscribe('showers');

export const ranking = () =>
  Showers.find({}, { sort: { seen: -1, name: 1 } });

Template.board.helpers({
  showers: ranking,
  total() {
    console.log('Counting the showers');
    return Showers.find().count();
  },
});

Template.board.events({
  'click .plus'() {
    Meteor.callAsync('showers.spot', this._id);
  },
});
