import { Template } from 'meteor/templating';
import { Sales } from '../imports/sales.js';

function sum() {
  const totals = Sales.find().map((sale) => sale.total);
  return totals.reduce((a, b) => a + b, 0);
}

Template.pie.helpers({
  sum,
  slices() {
    const whole = sum() || 1;
    let end = 0;
    const sort = { row: 1 };
    const sales = Sales.find({}, { sort });
    return sales.map(({ _id, total }) => {
      const share = (100 * total) / whole;
      end += share;
      return { _id, share, start: end - share };
    });
  },
});
