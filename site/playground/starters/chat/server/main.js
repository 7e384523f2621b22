import { Meteor } from 'meteor/meteor';
import { Messages } from '../imports/messages.js';

/// ## The publication
///
/// Each client gets the latest 30 messages. When one more arrives, the server sends
/// `added` for it and `removed` for the oldest.
Meteor.publish('latest', () => Messages.find({}, { sort: { at: -1 }, limit: 30 }));
