import { Meteor } from 'meteor/meteor';
import { Mongo } from 'meteor/mongo';
import { Template } from 'meteor/templating';

const Sky = new Mongo.Collection('sky');
Meteor.subscribe('sky');

Template.weather.helpers({
  sky: () => Sky.findOne('now'),
});

Template.weather.events({
  'click .measure'() {
    Meteor.callAsync('sky.measure');
  },
});
