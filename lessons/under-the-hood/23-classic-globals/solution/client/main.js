import { Guests } from '../lib/guests.js';

Meteor.subscribe('guests');

Template.party.helpers({
  guests: function () {
    return Guests.find({}, { sort: { name: 1 } });
  },
  notice: function () {
    return Session.get('notice');
  },
});

Template.party.events({
  'submit .join': function (event) {
    event.preventDefault();
    const name = event.target.guest.value.trim();
    Meteor.call('join', name, function (error) {
      Session.set('notice', error && error.reason);
    });
    event.target.reset();
  },
});
