import { Mongo } from 'meteor/mongo';

export const lists = new Mongo.Collection('lists');
