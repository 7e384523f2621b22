import { ReactiveDict } from 'meteor/reactive-dict';
import { Template } from 'meteor/templating';

const state = new ReactiveDict('notebook');

Template.notebook.helpers({
  draft: () => state.get('draft') ?? '',
});

Template.notebook.events({
  'input textarea'(event) {
    state.set('draft', event.target.value);
  },
});
