import { Mongo } from 'meteor/mongo';

export const Showers = new Mongo.Collection('showers');
