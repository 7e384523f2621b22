import { Session } from 'meteor/session';
import { Template } from 'meteor/templating';
import { Tracker } from 'meteor/tracker';
import * as collections from '../imports/collections.js';
import { lists } from '../imports/collections.js';

// Lets you use the collections in the console.
Object.assign(globalThis, collections);

Template.categories.helpers({
  adding() {
    return Session.get('adding');
  },
  lists() {
    return lists.find({}, { sort: { Category: 1 } });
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
});
