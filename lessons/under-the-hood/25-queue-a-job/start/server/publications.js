import { Meteor } from 'meteor/meteor';
import { Results } from '../imports/results.js';

Meteor.publish('results', () => Results.find());
