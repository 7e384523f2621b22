import { DDP } from 'meteor/ddp-client';
import { Mongo } from 'meteor/mongo';
import { Template } from 'meteor/templating';

const weather = DDP.connect('http://localhost:4000');
const Sky = new Mongo.Collection('sky', { connection: weather });
weather.subscribe('sky');

Template.weather.helpers({
  sky: () => Sky.findOne('now'),
});

Template.weather.events({
  'click .measure'() {
    weather.callAsync('sky.measure');
  },
});
