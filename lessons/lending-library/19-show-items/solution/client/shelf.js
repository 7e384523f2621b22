import { Session } from 'meteor/session';
import { Template } from 'meteor/templating';
import { items } from '../imports/collections.js';

Template.shelf.helpers({
  items() {
    const listId = Session.get('listId');
    const sort = { name: 1 };
    return items.find({ listId }, { sort });
  },
});
