/** The dialogs that open when the page is reached by an emailed link. */
import { Blaze } from '../blaze/index.ts';
import { Template } from '../blaze/template.ts';
import type { Content } from '../blaze/view.ts';
import { displayName, type Api } from './api.ts';
import { button, formTemplate, tag } from './form-view.ts';
import { choosePassword } from './forms.ts';

/** Shows a modal dialog until it is closed, and returns the way to close it. */
function openDialog(title: string, content: Content, closeId: string, closed?: () => void): () => void {
  const template = new Template('Template._accountsDialog', () =>
    tag(
      'dialog',
      { class: 'accounts-dialog accounts-centered-dialog', 'aria-label': title },
      tag('div', { class: 'accounts-title' }, title),
      content,
      button(closeId, 'login-close-text', 'Close'),
    ),
  );
  function close(): void {
    if (view.isDestroyed) return;
    Blaze.remove(view);
    closed?.();
  }
  template.events({ 'click .login-close-text, close dialog': close });
  const view = Blaze.render(template, document.body);
  (view.firstNode() as HTMLDialogElement).showModal();
  return close;
}

export function handleLinks(api: Api): void {
  const { Accounts, Meteor } = api;

  function tell(title: string, problem?: string): void {
    const text = problem ?? `You are now signed in as ${displayName(Meteor.user())}.`;
    const message = tag('div', { class: `message ${problem ? 'error' : 'info'}-message` }, text);
    openDialog(title, message, 'just-verified-dismiss-button');
  }

  const askPassword =
    (purpose: 'reset-password' | 'enroll-account') => (token: string, resume: () => void) => {
      const form = choosePassword(api, token, purpose);
      const content = formTemplate(
        () => form,
        () => {
          close();
          if (purpose === 'reset-password') tell('Password reset');
        },
      );
      const close = openDialog(form.title, content, `login-buttons-cancel-${purpose}`, resume);
    };

  Accounts.onResetPasswordLink(askPassword('reset-password'));
  Accounts.onEnrollmentLink(askPassword('enroll-account'));
  Accounts.onEmailVerificationLink((token, resume) =>
    Accounts.verifyEmail(token, (error) => {
      tell(error ? 'Email not verified' : 'Email verified', error && (error.reason ?? error.message));
      resume();
    }),
  );
}
