import { Mongo } from 'meteor/mongo';
import { Template } from 'meteor/templating';

// Only clients have this collection. It is in no database.
const Jobs = new Mongo.Collection('jobs');

Template.jobs.onCreated(function () {
  this.subscribe('jobs');
});

Template.jobs.helpers({
  jobs: () => Jobs.find({}, { sort: { number: 1 } }),
});
