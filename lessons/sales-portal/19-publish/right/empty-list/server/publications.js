import { Meteor } from 'meteor/meteor';
import { Sales } from '../imports/sales.js';

Meteor.publish('sales', () =>
  Meteor.userId() ? [Sales.find()] : [],
);
