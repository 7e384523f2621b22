import { Template } from 'meteor/templating';
import { lists } from '../imports/collections.js';

Template.categories.helpers({
  total() {
    return lists.find().count();
  },
});
