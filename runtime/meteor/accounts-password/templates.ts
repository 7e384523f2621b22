import type { User } from '../accounts-base/types.ts';
import { Meteor } from '../meteor/index.ts';

export type MailKind = 'resetPassword' | 'enrollAccount' | 'verifyEmail';

interface Template {
  from?(user: User): unknown;
  subject(user: User, url: string): unknown;
  text?(user: User, url: string): unknown;
  html?(user: User, url: string): unknown;
}

export type EmailTemplates = Record<MailKind, Template> & {
  from: string;
  siteName: string;
  headers?: Record<string, unknown>;
};

/**
 * ### Accounts.emailTemplates
 *
 * The mail that accounts sends. Set `from`, `siteName` and `headers`; and on `resetPassword`,
 * `enrollAccount` and `verifyEmail`, the functions `subject(user)`, `text(user, url)`, `html(user, url)`
 * and `from(user)`.
 */
export function defaultTemplates(): EmailTemplates {
  const template = (subject: string, purpose: string): Template => ({
    subject: () => `${subject} on ${templates.siteName}`,
    text: ({ profile }, url) =>
      `Hello${profile?.name ? ` ${profile.name}` : ''},\n\nOpen this link to ${purpose}:\n\n${url}\n`,
  });
  const templates: EmailTemplates = {
    from: 'Accounts Example <no-reply@example.com>',
    siteName: Meteor.absoluteUrl().replace(/^https?:\/\/|\/$/g, ''),
    resetPassword: template('How to reset your password', 'choose a new password'),
    enrollAccount: template('An account has been created for you', 'choose your password'),
    verifyEmail: template('How to verify email address', 'confirm your address'),
  };
  return templates;
}
