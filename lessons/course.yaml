title: Learn Meteor
