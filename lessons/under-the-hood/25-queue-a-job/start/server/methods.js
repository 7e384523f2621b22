import { check, Match } from 'meteor/check';
import { Meteor } from 'meteor/meteor';
import { titles } from '../imports/results.js';
import { enqueue } from './queue.js';

Meteor.methods({
  async 'jobs.queue'(notebook) {
    check(notebook, Match.OneOf(...titles));
    const { id, done } = enqueue(notebook);
    await done;
    return id;
  },
});
