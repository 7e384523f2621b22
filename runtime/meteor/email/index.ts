/**
 * ## Email
 *
 * `import { Email } from 'meteor/email'`, on the server. Mail is printed to the server's log, as
 * Meteor does in development when it has no `MAIL_URL`.
 */
import { Hooks, type Stoppable } from '../meteor/hooks.ts';
import { andThen, asAsync, everyInTurn, type MaybeAsync } from '../meteor/maybe-async.ts';
import { Meteor } from '../meteor/index.ts';
import { printable, type Mail } from './print.ts';

export type { Mail };

const hooks = new Hooks<[Mail]>('hookSend');
let printed = 0;

/** Gives a promise only if a hook or the transport does. */
export function sendMail(mail: Mail): MaybeAsync<unknown> {
  const allowed = everyInTurn([...hooks], (hook) => hook(mail));
  return andThen(allowed, (goOn) => {
    if (!goOn) return undefined;
    const packages = Meteor.settings.packages as { email?: object } | undefined;
    if (Email.customTransport)
      return Email.customTransport({ packageSettings: packages?.email ?? {}, ...mail });
    console.log(printable(mail, printed++));
    return undefined;
  });
}

export const Email = {
  /**
   * ### Email.sendAsync
   *
   * `await Email.sendAsync({ from, to, cc, bcc, replyTo, subject, text, html, headers })` sends a message.
   */
  sendAsync: asAsync(sendMail),

  send: (mail: Mail): void => void sendMail(mail),

  /**
   * ### Email.hookSend
   *
   * `Email.hookSend(fn)` calls `fn` with each message first. Unless it returns true, the message is
   * dropped. It returns `{ stop }`.
   */
  hookSend: (hook: (mail: Mail) => unknown): Stoppable => hooks.register(hook),

  /**
   * ### Email.customTransport
   *
   * Set it to a function, and that is given each message instead of the log.
   */
  customTransport: undefined as ((mail: Mail & { packageSettings: object }) => unknown) | undefined,
};
