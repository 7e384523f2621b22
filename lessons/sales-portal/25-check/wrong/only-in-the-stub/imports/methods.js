import { check, Match } from 'meteor/check';
import { Meteor } from 'meteor/meteor';
import { Sales } from './sales.js';

Meteor.methods({
  async 'sales.setTotal'(id, total) {
    if (this.isSimulation)
      check([id, total], [Match.OneOf(String, Match.Integer)]);
    if (total < 0) {
      throw new Meteor.Error(400, 'Too low.');
    }
    if (Meteor.isServer) {
      const sale = await Sales.findOneAsync(id);
      if (sale?.owner !== this.userId) {
        throw new Meteor.Error(403, 'Not your region.');
      }
    }
    await Sales.updateAsync(id, { $set: { total } });
  },
});
