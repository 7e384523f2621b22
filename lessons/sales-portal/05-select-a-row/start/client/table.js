import { Session } from 'meteor/session';
import { Template } from 'meteor/templating';
import { Sales } from '../imports/sales.js';

Template.table.helpers({
  sales() {
    const sort = { row: 1 };
    return Sales.find({}, { sort });
  },
});
