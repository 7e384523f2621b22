import { Meteor } from 'meteor/meteor';
import { Template } from 'meteor/templating';
import { attempt } from './notice.js';

Template.sharing.helpers({
  isMine() {
    return this.owner === Meteor.userId();
  },
});

Template.sharing.events({
  'click .share'() {
    attempt(() =>
      Meteor.callAsync('photos.share', this._id, !this.shared),
    );
  },
});
