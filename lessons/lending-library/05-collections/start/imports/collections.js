import { Mongo } from 'meteor/mongo';
