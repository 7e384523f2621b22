import { Meteor } from 'meteor/meteor';
import { Template } from 'meteor/templating';
import { Showers } from '../imports/collections.js';

Meteor.subscribe('showers');

export const ranking = () =>
  Showers.find({}, { sort: { seen: -1, name: 1 } });

Template.board.helpers({
  showers: ranking,
  total: () => Showers.find().count(),
  most: () => Showers.findOne({}, { sort: { seen: -1 } })?.seen,
  activity(seen, most) {
    if (seen < most * 0.3) return 'quiet';
    return seen < most * 0.7 ? 'steady' : 'busy';
  },
});

Template.board.events({
  'click .plus'() {
    Meteor.callAsync('showers.spot', this._id);
  },
});
