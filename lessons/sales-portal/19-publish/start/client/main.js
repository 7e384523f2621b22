import { Meteor } from 'meteor/meteor';
import { Template } from 'meteor/templating';
import { Sales } from '../imports/sales.js';

// Lets you use the collection in the console.
globalThis.Sales = Sales;

const dollars = new Intl.NumberFormat('en-US', {
  style: 'currency',
  currency: 'USD',
  maximumFractionDigits: 0,
});

Template.registerHelper('money', (amount) =>
  dollars.format(amount),
);
