import { Session } from 'meteor/session';
import { Template } from 'meteor/templating';
import { lists } from '../imports/collections.js';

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
