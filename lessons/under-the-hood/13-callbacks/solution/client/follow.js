import { Meteor } from 'meteor/meteor';
import { Session } from 'meteor/session';
import { Template } from 'meteor/templating';

function follow(id) {
  Session.set('notice', 'Loading…');
  Meteor.subscribe('sightings', id, {
    onReady() {
      Session.set('notice', null);
    },
    onStop(error) {
      if (error) Session.set('notice', error.reason);
    },
  });
}

follow(Session.get('chosen'));

Template.board.events({
  'click .chip'() {
    follow(this._id);
  },
});

Template.body.helpers({
  notice: () => Session.get('notice'),
});
