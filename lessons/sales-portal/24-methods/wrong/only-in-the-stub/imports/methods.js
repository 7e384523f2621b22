import { Meteor } from 'meteor/meteor';
import { Sales } from './sales.js';

Meteor.methods({
  async 'sales.setTotal'(id, total) {
    const email =
      Meteor.isClient && Meteor.user()?.emails[0].address;
    if (Meteor.isClient && email !== `${id}@example.com`) {
      throw new Meteor.Error(403, 'Not your region.');
    }
    await Sales.updateAsync(id, { $set: { total } });
  },
});
