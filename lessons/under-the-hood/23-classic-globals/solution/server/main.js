import { Guests } from '../lib/guests.js';

Meteor.startup(function () {
  if (Guests.find().count() === 0) {
    Guests.insert({ name: 'The host' });
  }
});

Meteor.publish('guests', function () {
  return Guests.find();
});

Meteor.methods({
  join: function (name) {
    check(name, String);
    if (!name || name.length > 40) {
      throw new Meteor.Error(400, 'Use 1 to 40 letters.');
    }
    if (Guests.findOne({ name })) {
      throw new Meteor.Error(409, 'Already on the list.');
    }
    Guests.insert({ name });
  },
});
