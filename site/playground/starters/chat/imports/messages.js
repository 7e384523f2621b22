///!README
/// # Chat
///
/// Say something in one client, and it shows in the other. Turn the latency up in the
/// inspector: your own message still shows at once, faint until the server has stored it.
///
/// This text is made of the doc comments in the app's files.
import { check } from 'meteor/check';
import { Meteor } from 'meteor/meteor';
import { Mongo } from 'meteor/mongo';

export const Messages = new Mongo.Collection('messages');

/// ## The method
///
/// Both sides import `imports/messages.js`, so `say` runs twice: at once on the client, as a
/// stub, and then on the server, whose version stands.
Meteor.methods({
  async say(text) {
    check(text, String);
    if (text.trim() === '' || text.length > 280) {
      throw new Meteor.Error('bad-length', 'A message has 1 to 280 characters.');
    }
    await Messages.insertAsync({ text, at: new Date(), sending: this.isSimulation });
  },
});
