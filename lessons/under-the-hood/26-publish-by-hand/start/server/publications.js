import { Meteor } from 'meteor/meteor';
import { Results } from '../imports/results.js';
import { watchJobs } from './jobs.js';

Meteor.publish('results', () => Results.find());

Meteor.publish('jobs', function () {
  // Nothing is published yet.
});
