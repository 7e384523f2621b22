import { Meteor } from 'meteor/meteor';

Meteor.startup(async () => {
  console.log('The server has started.');
});
