import { Meteor } from 'meteor/meteor';
import { Tracker } from 'meteor/tracker';

Tracker.autorun(() => Meteor.subscribe('sales', Meteor.userId()));
