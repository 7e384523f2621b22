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

Template.shelf.events({
  'submit .new-item'(event) {
    event.preventDefault();
    const name = event.target.thing.value.trim();
    if (!name) return;
    const listId = Session.get('listId');
    items.insertAsync({ listId, name });
    event.target.reset();
  },
});

Template.item.events({
  'click .remove'() {
    items.removeAsync(this._id);
  },
  'submit .lend'(event) {
    event.preventDefault();
    const lentTo = event.target.borrower.value.trim();
    if (!lentTo) return;
    items.updateAsync(this._id, {
      $set: { lentTo },
    });
  },
});
