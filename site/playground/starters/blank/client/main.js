import { Session } from 'meteor/session';
import { Template } from 'meteor/templating';

Session.setDefault('waves', 0);

Template.greeting.helpers({
  waves: () => Session.get('waves'),
});

Template.greeting.events({
  'click button'() {
    Session.set('waves', Session.get('waves') + 1);
  },
});
