import { Template } from 'meteor/templating';
import { lists } from '../imports/collections.js';

Template.categories.helpers({
  lists() {
    return lists
      .find()
      .fetch()
      .sort((a, b) => a.Category.localeCompare(b.Category));
  },
  total() {
    return lists.find().count();
  },
});
