import { Meteor } from 'meteor/meteor';
import { Template } from 'meteor/templating';
import { Tracker } from 'meteor/tracker';
import { draw } from './sky.js';
import { tally } from './tally.js';

Meteor.startup(() => {
  Tracker.autorun(() => {
    draw(tally.get());
  });
});

Template.body.events({
  'click .spot'() {
    tally.add();
  },
});
