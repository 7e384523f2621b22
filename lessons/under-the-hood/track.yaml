title: Under the hood
summary: Take Meteor apart. Tracker, cursors, Spacebars, the merge box and DDP by hand, ending with a live dashboard of map-reduce jobs.
order: 4
