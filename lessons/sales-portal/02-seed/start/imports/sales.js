import { Mongo } from 'meteor/mongo';

export const Sales = new Mongo.Collection('regional_sales');
