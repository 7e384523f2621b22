import { Meteor } from 'meteor/meteor';
import { Sales } from './sales.js';
