import { Meteor } from 'meteor/meteor';
import { Session } from 'meteor/session';
import { Template } from 'meteor/templating';

// For the demo only. A real app never holds a password.
Template.welcome.events({
  'click .demo'(event) {
    const email = event.target.textContent;
    Meteor.loginWithPassword(email, 'demo1234', (error) => {
      Session.set('notice', error?.reason);
    });
  },
});
