import { Session } from 'meteor/session';
import { Template } from 'meteor/templating';

Session.setDefault('dots', false);

Template.board.helpers({
  gauge() {
    return Template.bar;
  },
  dotted: () => String(Session.get('dots')),
});

Template.board.events({
  'click .toggle'() {
    Session.set('dots', !Session.get('dots'));
  },
});
