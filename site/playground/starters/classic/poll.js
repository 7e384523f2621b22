/// # Classic Meteor
///
/// `.meteor/release` is below 3, so this app is in the classic dialect. One file serves both
/// sides, `Dishes` is a global, and the server reads and writes without `await`.
Dishes = new Mongo.Collection('dishes');

Meteor.methods({
  vote: function (id) {
    check(id, String);
    Dishes.update(id, { $inc: { votes: 1 } });
  },
});

if (Meteor.isClient) {
  Template.poll.helpers({
    dishes: function () {
      return Dishes.find({}, { sort: { votes: -1, name: 1 } });
    },
  });

  Template.poll.events({
    'click button': function () {
      Meteor.call('vote', this._id);
    },
  });
}

if (Meteor.isServer) {
  Meteor.startup(function () {
    if (Dishes.find().count() > 0) return;
    ['Dumplings', 'Falafel', 'Pizza', 'Soup'].forEach(function (name) {
      Dishes.insert({ name: name, votes: 0 });
    });
  });
}
