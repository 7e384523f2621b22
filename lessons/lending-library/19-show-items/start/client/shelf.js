import { Session } from 'meteor/session';
import { Template } from 'meteor/templating';
import { items } from '../imports/collections.js';

Template.shelf.helpers({
  items() {
    return [];
  },
});
