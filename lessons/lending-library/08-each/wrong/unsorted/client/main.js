import { Template } from 'meteor/templating';
import { lists } from '../imports/collections.js';

Template.categories.helpers({
  lists() {
    return lists.find();
  },
  total() {
    return lists.find().count();
  },
});
