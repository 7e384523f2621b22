import { Meteor } from 'meteor/meteor';
import { Stars } from '../imports/stars.js';

Meteor.publish('stars', () => Stars.find());

Meteor.startup(async () => {
  const cassiopeia = [
    [16, 28],
    [33, 55],
    [50, 42],
    [66, 64],
    [84, 33],
  ];
  for (const [x, y] of cassiopeia) await Stars.insertAsync({ x, y });
});
