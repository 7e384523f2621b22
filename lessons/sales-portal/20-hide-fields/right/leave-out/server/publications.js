import { Meteor } from 'meteor/meteor';
import { Sales } from '../imports/sales.js';

Meteor.publish('sales', function () {
  if (!this.userId) return this.ready();
  return Sales.find({}, { fields: { owner: 0 } });
});
