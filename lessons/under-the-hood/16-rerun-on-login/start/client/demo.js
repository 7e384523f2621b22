import { Meteor } from 'meteor/meteor';
import { Template } from 'meteor/templating';

// For the demo only. A real app never holds a password.
Template.log.events({
  'click .account'() {
    if (Meteor.userId()) Meteor.logout();
    else
      Meteor.loginWithPassword('member@example.com', 'demo1234');
  },
});
