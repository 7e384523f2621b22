import { check } from 'meteor/check';
import { Meteor } from 'meteor/meteor';
import { Mongo } from 'meteor/mongo';

export const Stars = new Mongo.Collection('stars');

Meteor.methods({
  async addStar(x, y) {
    check([x, y], [Number]);
    await Stars.insertAsync({ x, y });
  },
  async removeStar(id) {
    check(id, String);
    await Stars.removeAsync(id);
  },
});
