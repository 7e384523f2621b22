import { check } from 'meteor/check';
import { Meteor } from 'meteor/meteor';
import { Showers } from '../imports/collections.js';

Meteor.methods({
  // Anyone may report a meteor. Gives the shower's new tally.
  async 'showers.spot'(id) {
    check(id, String);
    if (!(await Showers.updateAsync(id, { $inc: { seen: 1 } }))) {
      throw new Meteor.Error(404, 'No such shower.');
    }
    return (await Showers.findOneAsync(id)).seen;
  },
});
