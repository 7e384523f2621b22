import { Meteor } from 'meteor/meteor';
import { Session } from 'meteor/session';
import { Template } from 'meteor/templating';
import { Showers } from '../imports/collections.js';

Session.setDefault('chosen', 'perseids');

const handle = Meteor.subscribe('showers');

Template.board.helpers({
  loading: () => !handle.ready(),
  showers: () => Showers.find({}, { sort: { name: 1 } }),
  isChosen() {
    return String(Session.equals('chosen', this._id));
  },
});

Template.board.events({
  'click .chip'() {
    Session.set('chosen', this._id);
  },
});
