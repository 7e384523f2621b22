import { Meteor } from 'meteor/meteor';
import { Template } from 'meteor/templating';
import { Stars } from '../imports/stars.js';

Meteor.subscribe('stars');

Template.sky.helpers({
  stars: () => Stars.find(),
});

const percent = (part) => Math.round(part * 100);

Template.sky.events({
  'click .sky'(event) {
    // A key press has no position, so its star goes anywhere.
    const x = event.detail ? event.clientX / innerWidth : 0.1 + Math.random() * 0.8;
    const y = event.detail ? event.clientY / innerHeight : 0.1 + Math.random() * 0.6;
    Meteor.callAsync('addStar', percent(x), percent(y));
  },
  'click .star'() {
    Meteor.callAsync('removeStar', this._id);
  },
});
