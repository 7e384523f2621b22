import { Template } from 'meteor/templating';
import {
  choose,
  current,
  move,
  photos,
  position,
} from './current.js';

Template.gallery.onCreated(function () {
  this.subscribe('photos');
});

Template.gallery.helpers({
  photos,
  current,
  offset: () => position() * -100,
  isCurrent() {
    return String(this._id === current()?._id);
  },
});

Template.gallery.events({
  'click .thumb'() {
    choose(this._id);
  },
  'keydown .stage'(event) {
    if (event.key === 'ArrowRight') move(1);
    if (event.key === 'ArrowLeft') move(-1);
  },
});
