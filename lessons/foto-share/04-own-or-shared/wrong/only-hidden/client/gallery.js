import { Template } from 'meteor/templating';
import { Photos } from '../imports/photos.js';

Template.gallery.onCreated(function () {
  this.subscribe('photos');
});

Template.gallery.helpers({
  photos: () =>
    Photos.find({
      $or: [{ owner: Meteor.userId() }, { shared: true }],
    }),
});
