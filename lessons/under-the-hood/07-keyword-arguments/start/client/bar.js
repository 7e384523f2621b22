import { Template } from 'meteor/templating';

Template.bar.helpers({
  percent() {
    return (100 * this.value) / this.max;
  },
});
