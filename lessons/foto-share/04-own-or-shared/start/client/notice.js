import { Session } from 'meteor/session';
import { Template } from 'meteor/templating';

Template.body.helpers({
  notice: () => Session.get('notice'),
});

// Does something, and tells the user if it fails.
export async function attempt(action) {
  Session.set('notice', null);
  try {
    await action();
  } catch (error) {
    Session.set('notice', error.reason ?? error.message);
  }
}
