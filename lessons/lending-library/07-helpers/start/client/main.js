import { Template } from 'meteor/templating';
import { lists } from '../imports/collections.js';
