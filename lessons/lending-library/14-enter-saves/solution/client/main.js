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
  'submit .new-category'(event, instance) {
    event.preventDefault();
    const name = event.target.category.value.trim();
    if (!name) return;
    lists.insertAsync({ Category: name });
    Session.set('adding', false);
    Tracker.flush();
    instance.find('.plus').focus();
  },
});
