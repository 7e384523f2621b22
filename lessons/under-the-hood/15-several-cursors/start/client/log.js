import { Template } from 'meteor/templating';
import { Parents, Sightings } from '../imports/collections.js';

Template.log.helpers({
  sightings: () => Sightings.find({}, { sort: { time: 1 } }),
  parent: () => Parents.findOne(),
});
