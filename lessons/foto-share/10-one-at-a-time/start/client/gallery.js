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
  this.autorun(() => {
    const photo = current();
    if (photo) this.subscribe('photo', photo._id);
  });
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
  'pointerdown .stage'(event, template) {
    template.startX = event.clientX;
  },
  'pointerup .stage'(event, template) {
    const distance = event.clientX - template.startX;
    if (distance < -40) move(1);
    if (distance > 40) move(-1);
  },
});
