import { Session } from 'meteor/session';
import { Template } from 'meteor/templating';
import { Tracker } from 'meteor/tracker';
import { lists } from '../imports/collections.js';

Template.categories.helpers({
  adding() {
    return Session.get('adding');
  },
  lists() {
    const sort = { Category: 1 };
    return lists.find({}, { sort });
  },
  total() {
    return lists.find().count();
  },
});

Template.categories.events({
  'click .plus'(event, instance) {
    Session.set('adding', true);
    Tracker.flush();
    instance.find('input').focus();
  },
  async 'keydown input'({ key, target }) {
    if (key !== 'Enter' || !target.value.trim()) return;
    await lists.insertAsync({ Category: target.value });
    Session.set('adding', false);
  },
  'submit form': (event) => event.preventDefault(),
});
