import { Meteor } from 'meteor/meteor';
import { Template } from 'meteor/templating';
import { Messages } from '../imports/messages.js';

Template.chat.onCreated(function () {
  this.subscribe('latest');
});

Template.chat.helpers({
  messages: () => Messages.find({}, { sort: { at: 1 } }),
  time: (date) => date.toLocaleTimeString([], { timeStyle: 'short' }),
});

Template.chat.events({
  'submit form'(event, instance) {
    event.preventDefault();
    const field = instance.find('input');
    Meteor.callAsync('say', field.value).catch((error) => console.warn(error.reason));
    field.value = '';
  },
});
