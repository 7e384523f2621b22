import { Meteor } from 'meteor/meteor';
import { Sales } from '../imports/sales.js';
