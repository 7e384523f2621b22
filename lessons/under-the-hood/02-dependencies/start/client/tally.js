import { Tracker } from 'meteor/tracker';

const dependency = new Tracker.Dependency();
let count = 2;

export const tally = {
  get() {
    return count;
  },
  add() {
    count += 1;
  },
};

// Lets you use it in the console.
globalThis.tally = tally;
