import { Meteor } from 'meteor/meteor';
import { Sales } from '../imports/sales.js';

Meteor.publish('sales', function () {
  return Sales.find();
});
