import { Session } from 'meteor/session';
import { Template } from 'meteor/templating';
import { ranking } from './board.js';

Template.body.helpers({
  news: () => Session.get('news'),
});

function announce(name, from, to) {
  Session.set('news', `${name}: from no. ${from} to no. ${to}`);
}
