import { Template } from 'meteor/templating';
import { Sales } from '../imports/sales.js';

function sum() {
  const totals = Sales.find().map((sale) => sale.total);
  return totals.reduce((a, b) => a + b, 0);
}

Template.pie.helpers({
  sum,
  slices() {
    return [];
  },
});
