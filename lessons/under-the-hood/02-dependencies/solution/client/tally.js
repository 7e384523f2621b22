import { Tracker } from 'meteor/tracker';

const dependency = new Tracker.Dependency();
let count = 2;

export const tally = {
  get() {
    dependency.depend();
    return count;
  },
  add() {
    count += 1;
    dependency.changed();
  },
};

// Lets you use it in the console.
globalThis.tally = tally;
