import { Meteor } from 'meteor/meteor';

if (Meteor.isServer) console.log('The bonus rate is 0.035');
