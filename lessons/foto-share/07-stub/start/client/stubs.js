import { Meteor } from 'meteor/meteor';
import { Photos } from '../imports/photos.js';
