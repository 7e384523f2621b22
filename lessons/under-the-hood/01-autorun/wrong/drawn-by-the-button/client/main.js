import { Meteor } from 'meteor/meteor';
import { ReactiveVar } from 'meteor/reactive-var';
import { Template } from 'meteor/templating';
import { Tracker } from 'meteor/tracker';
import { draw } from './sky.js';

const seen = new ReactiveVar(2);

// Lets you use it in the console.
globalThis.seen = seen;

Meteor.startup(() => {
  draw(seen.get());
});

Template.body.events({
  'click .spot'() {
    seen.set(seen.get() + 1);
    draw(seen.get());
  },
});
