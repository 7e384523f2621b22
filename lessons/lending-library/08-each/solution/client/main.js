import { Template } from 'meteor/templating';
import * as collections from '../imports/collections.js';
import { lists } from '../imports/collections.js';

// Lets you use the collections in the console.
Object.assign(globalThis, collections);

Template.categories.helpers({
  lists() {
    return lists.find({}, { sort: { Category: 1 } });
  },
  total() {
    return lists.find().count();
  },
});
