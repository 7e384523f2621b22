import { Meteor } from 'meteor/meteor';
import { Tracker } from 'meteor/tracker';
import { tally } from './tally.js';

function show(text) {
  document.querySelector('.verdict').textContent = text;
}

Meteor.startup(() => {
  Tracker.autorun(async () => {
    const count = tally.get();
    const { verdict } = await import('../imports/phrases.js');
    show(verdict(count));
  });
});
