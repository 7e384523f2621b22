import { Meteor } from 'meteor/meteor';
import { Results } from '../imports/results.js';
import { watchJobs } from './jobs.js';

Meteor.publish('results', () => Results.find());

Meteor.publish('jobs', function () {
  const stop = watchJobs({
    added: (id, job) => this.added('jobs', id, job),
    changed: (id, job) => this.changed('jobs', id, job),
    removed: (id) => this.removed('jobs', id),
  });
  this.onStop(stop);
  this.ready();
});
