import { Meteor } from 'meteor/meteor';
import { Tracker } from 'meteor/tracker';
import { tally } from './tally.js';

function show(text) {
  document.querySelector('.verdict').textContent = text;
}

Meteor.startup(() => {
  Tracker.autorun(async (computation) => {
    const { verdict } = await import('../imports/phrases.js');
    const count = Tracker.withComputation(computation, () =>
      tally.get(),
    );
    show(verdict(count));
  });
});
