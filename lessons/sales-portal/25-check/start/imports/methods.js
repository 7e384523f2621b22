import { check, Match } from 'meteor/check';
import { Meteor } from 'meteor/meteor';
import { Sales } from './sales.js';

Meteor.methods({
  async 'sales.setTotal'(id, total) {
    if (Meteor.isServer) {
      const sale = await Sales.findOneAsync(id);
      if (sale?.owner !== this.userId) {
        throw new Meteor.Error(403, 'Not your region.');
      }
    }
    await Sales.updateAsync(id, { $set: { total } });
  },
});
