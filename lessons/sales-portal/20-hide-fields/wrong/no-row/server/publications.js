import { Meteor } from 'meteor/meteor';
import { Sales } from '../imports/sales.js';

Meteor.publish('sales', function () {
  if (!this.userId) return this.ready();
  const projection = { region: 1, total: 1 };
  return Sales.find({}, { projection });
});
