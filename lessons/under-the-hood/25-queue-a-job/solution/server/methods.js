import { check, Match } from 'meteor/check';
import { Meteor } from 'meteor/meteor';
import { titles } from '../imports/results.js';
import { enqueue } from './queue.js';

Meteor.methods({
  'jobs.queue'(notebook) {
    check(notebook, Match.OneOf(...titles));
    const { id } = enqueue(notebook);
    return id;
  },
});
