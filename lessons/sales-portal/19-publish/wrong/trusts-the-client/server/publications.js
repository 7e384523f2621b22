import { Meteor } from 'meteor/meteor';
import { Sales } from '../imports/sales.js';

Meteor.publish('sales', function (userId) {
  if (!userId) return this.ready();
  return Sales.find();
});
