import { Mongo } from 'meteor/mongo';

export const Showers = new Mongo.Collection('showers');
export const Sightings = new Mongo.Collection('sightings');
export const Parents = new Mongo.Collection('parents');
