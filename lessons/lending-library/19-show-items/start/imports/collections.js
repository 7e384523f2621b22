import { Mongo } from 'meteor/mongo';

export const lists = new Mongo.Collection('lists');
export const items = new Mongo.Collection('items');
