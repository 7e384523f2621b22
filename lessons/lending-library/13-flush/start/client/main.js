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
  'click .plus'() {
    Session.set('adding', true);
  },
});
