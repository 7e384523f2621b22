import { Meteor } from 'meteor/meteor';
import { items, lists } from '../imports/collections.js';

const things = [
  { listId: 'books', name: 'Bird guide' },
  { listId: 'books', name: 'Cookbook', lentTo: 'Next door' },
  { listId: 'books', name: 'Star atlas' },
  { listId: 'tools', name: 'Drill', lentTo: 'Upstairs' },
  { listId: 'tools', name: 'Ladder' },
];

// Fills an empty database, to give you something to see.
Meteor.startup(async () => {
  if (await lists.findOneAsync()) return;
  await lists.insertAsync({ _id: 'books', Category: 'Books' });
  await lists.insertAsync({ _id: 'tools', Category: 'Tools' });
  for (const thing of things) await items.insertAsync(thing);
});
