import { Template } from 'meteor/templating';
import { Sales } from '../imports/sales.js';

Template.table.helpers({
  sales() {
    return Sales.find({}, { sort: { row: 1 } });
  },
});
