import { Template } from 'meteor/templating';
import { Sightings } from '../imports/collections.js';

Template.log.helpers({
  sightings: () => Sightings.find({}, { sort: { time: 1 } }),
});
