import { Meteor } from 'meteor/meteor';
import { Session } from 'meteor/session';
import { Template } from 'meteor/templating';
import { Results, titles } from '../imports/results.js';

Meteor.subscribe('results');

Template.notebooks.helpers({
  titles: () => titles,
  notice: () => Session.get('notice'),
  topWords: (title) =>
    Results.findOne(title)
      ?.top.map(({ word, count }) => `${word} ×${count}`)
      .join(', ') ?? 'Not counted yet',
});

Template.notebooks.events({
  async 'click .queue'(event) {
    Session.set('notice', null);
    try {
      await Meteor.callAsync('jobs.queue', event.target.value);
    } catch (error) {
      Session.set('notice', error.reason);
    }
  },
});
