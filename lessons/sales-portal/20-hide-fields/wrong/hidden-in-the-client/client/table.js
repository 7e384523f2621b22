import { Session } from 'meteor/session';
import { Template } from 'meteor/templating';
import { Sales } from '../imports/sales.js';

Template.table.helpers({
  sales() {
    return Sales.find(
      {},
      { sort: { row: 1 }, projection: { owner: 0 } },
    );
  },
});

Template.row.helpers({
  selected() {
    return Session.equals('selected', this._id);
  },
});

Template.row.events({
  'click .row'() {
    Session.set('selected', this._id);
  },
});
