import { Mongo } from 'meteor/mongo';

export const titles = ['Perseids', 'Geminids', 'Orionids'];

// One for each notebook, with its title as the _id.
export const Results = new Mongo.Collection('results');
