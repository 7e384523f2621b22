import { Meteor } from 'meteor/meteor';
import { lists } from '../imports/collections.js';

// Fills an empty database, to give you something to see.
Meteor.startup(async () => {
  if (await lists.findOneAsync()) return;
  await lists.insertAsync({ _id: 'books', Category: 'Books' });
  await lists.insertAsync({ _id: 'tools', Category: 'Tools' });
});
