import { Mongo } from 'meteor/mongo';

export const Photos = new Mongo.Collection('photos');
