import { Meteor } from 'meteor/meteor';
import { Session } from 'meteor/session';
import { Template } from 'meteor/templating';
import { Tracker } from 'meteor/tracker';
import '../imports/methods.js';

async function save(id, total) {
  try {
    await Meteor.callAsync('sales.setTotal', id, total);
  } catch (error) {
    Session.set('notice', error.reason ?? error.message);
  }
}

// Puts the figure back, and gives it the focus.
function close(form) {
  const cell = form.closest('td');
  Session.set({ selected: null, notice: null });
  Tracker.flush();
  cell.querySelector('.figure').focus();
}

Template.notice.helpers({
  message: () => Session.get('notice'),
});

Template.editor.onRendered(function () {
  Session.set('notice', null);
  this.find('input').focus();
  this.find('input').select();
});

Template.editor.events({
  'submit .edit'(event) {
    event.preventDefault();
    const text = event.target.total.value.trim();
    if (!/^\d{1,9}$/.test(text)) {
      Session.set('notice', 'Type a whole number.');
      return;
    }
    save(this._id, Number(text));
    close(event.target);
  },
  'keydown .edit'(event) {
    if (event.key === 'Escape') close(event.target);
  },
});
