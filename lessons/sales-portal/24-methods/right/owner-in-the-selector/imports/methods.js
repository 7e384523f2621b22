import { Meteor } from 'meteor/meteor';
import { Sales } from './sales.js';

Meteor.methods({
  async 'sales.setTotal'(id, total) {
    if (!this.userId) throw new Meteor.Error('signed-out');
    const mine = this.isSimulation ? {} : { owner: this.userId };
    const changed = await Sales.updateAsync(
      { _id: id, ...mine },
      { $set: { total } },
    );
    if (!changed) throw new Meteor.Error('not-yours');
  },
});
