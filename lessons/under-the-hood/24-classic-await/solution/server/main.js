import { Guests } from '../lib/guests.js';

Meteor.startup(async function () {
  if ((await Guests.find().countAsync()) === 0) {
    await Guests.insertAsync({ name: 'The host' });
  }
});

Meteor.publish('guests', function () {
  return Guests.find();
});

Meteor.methods({
  join: async function (name) {
    check(name, String);
    if (!name || name.length > 40) {
      throw new Meteor.Error(400, 'Use 1 to 40 letters.');
    }
    if (await Guests.findOneAsync({ name })) {
      throw new Meteor.Error(409, 'Already on the list.');
    }
    await Guests.insertAsync({ name });
  },
});
