/** `{{> loginButtons}}`: a button that says who is signed in, and the panel that it opens. */
import type { TemplateEvent } from '../blaze/event-object.ts';
import { Blaze } from '../blaze/index.ts';
import type { TemplateInstance } from '../blaze/template-instance.ts';
import { Template } from '../blaze/template.ts';
import type { Content } from '../blaze/view.ts';
import { ReactiveVar } from '../reactive-var/index.ts';
import { Tracker } from '../tracker/index.ts';
import { displayName, type Api } from './api.ts';
import type { Ui } from './config.ts';
import { button, formTemplate, live, tag } from './form-view.ts';
import { changePassword, createAccount, forgotPassword, signIn } from './forms.ts';

const FORMS = { signIn, createAccount, forgotPassword, changePassword };
const NOTICES = { emailSent: 'Email sent', passwordChanged: 'Password changed' };
const SIGNED_IN_PAGES = ['menu', 'changePassword', 'passwordChanged'];

type Page = keyof typeof FORMS | keyof typeof NOTICES | 'menu';

/** The space that the panel keeps from the edges of the window, in pixels. */
const MARGIN = 8;

export function loginButtons(api: Api, ui: Ui, hasPasswords: boolean): Template {
  const { Meteor, Accounts } = api;
  const signup = () => ui._options.passwordSignupFields ?? 'EMAIL_ONLY';
  const chosen = new ReactiveVar<Page | null>(null);

  /** A page for the signed out closes by itself when someone signs in, and the other way round. */
  function page(): Page | null {
    const name = chosen.get();
    return name && SIGNED_IN_PAGES.includes(name) === Boolean(Meteor.user()) ? name : null;
  }

  const formNow = () => (FORMS[chosen.get() as keyof typeof FORMS] ?? signIn)(api, signup());
  const form = formTemplate(formNow, ({ title }) => {
    const name = chosen.get();
    if (!name || !(name in FORMS) || formNow().title !== title) return;
    go(name === 'forgotPassword' ? 'emailSent' : name === 'changePassword' ? 'passwordChanged' : null);
  });

  function links(): Content {
    const link = (id: string, label: string) =>
      tag('div', { class: 'additional-link-container' }, button(id, 'additional-link', label));
    if (page() === 'createAccount' || page() === 'forgotPassword')
      return link('back-to-login-link', 'Sign in');
    if (page() !== 'signIn') return null;
    return [
      Accounts._options?.forbidClientAccountCreation ? null : link('signup-link', 'Create account'),
      signup() === 'USERNAME_ONLY' ? null : link('forgot-password-link', 'Forgot password'),
    ];
  }

  function otherPage(): Content {
    const notice = NOTICES[chosen.get() as keyof typeof NOTICES];
    if (notice) return tag('div', { class: 'message info-message', role: 'status' }, notice);
    return [
      hasPasswords ? button('login-buttons-open-change-password', 'login-button', 'Change password') : null,
      button('login-buttons-logout', 'login-button', 'Sign out'),
    ];
  }

  function panel(): Content {
    const isForm = () => (page() ?? '') in FORMS;
    const title = () => (isForm() ? formNow().title : 'Account');
    return tag(
      'div',
      { id: 'login-dropdown-list', class: 'accounts-dialog', role: 'dialog', 'aria-label': title },
      tag('div', { class: 'accounts-title' }, live(title)),
      Blaze.If(isForm, () => [form, tag('div', { class: 'additional-links' }, live(links))], otherPage),
      tag('button', { type: 'button', class: 'login-close-text' }, 'Close'),
    );
  }

  const toggle = () =>
    tag(
      'button',
      {
        type: 'button',
        id: () => (Meteor.user() ? 'login-name-link' : 'login-sign-in-link'),
        class: 'login-link-text',
        'aria-haspopup': 'dialog',
        'aria-expanded': () => String(page() !== null),
        'aria-busy': () => Meteor.loggingIn() || Meteor.loggingOut(),
      },
      tag(
        'span',
        { class: 'login-display-name' },
        live(() => (Meteor.user() ? displayName(Meteor.user()) || 'Account' : 'Sign in')),
      ),
      tag('span', { 'aria-hidden': 'true' }, '▾'),
    );

  const template = new Template('Template.loginButtons', () =>
    tag(
      'div',
      {
        id: 'login-buttons',
        class: () =>
          `login-buttons-dropdown-align-${(Blaze.getData() as { align?: string } | null)?.align ?? 'left'}`,
      },
      Blaze.If(
        () => hasPasswords || Meteor.user(),
        () => tag('div', { class: 'login-link-and-dropdown-list' }, toggle(), Blaze.If(page, panel)),
        () => tag('div', { class: 'no-services' }, 'No login services configured'),
      ),
    ),
  );

  /** The instance that was last used. Focus moves only within it, and only if the page has focus to move. */
  let used: TemplateInstance | undefined;

  function go(next: Page | null, typed?: string): void {
    chosen.set(next);
    Tracker.afterFlush(() => {
      if (!used || used.view.isDestroyed) return;
      const dialog = used.find('.accounts-dialog') as HTMLElement | null;
      if (dialog) keepInWindow(dialog);
      const email = dialog?.querySelector<HTMLInputElement>('[type=email]');
      if (email && typed?.includes('@')) email.value ||= typed;
      const target = dialog?.querySelector('input, button') ?? used.find('.login-link-text');
      if (document.hasFocus()) (target as HTMLElement | null)?.focus();
    });
  }

  const goTo = (next: () => Page | null) => (_event: unknown, instance: unknown) => {
    used = instance as TemplateInstance;
    go(next(), (used.find('input:not([type=password])') as HTMLInputElement | null)?.value);
  };

  template.events({
    'click .login-link-text': goTo(() => (page() ? null : Meteor.user() ? 'menu' : 'signIn')),
    'click .login-close-text': goTo(() => null),
    'click #signup-link': goTo(() => 'createAccount'),
    'click #forgot-password-link': goTo(() => 'forgotPassword'),
    'click #back-to-login-link': goTo(() => 'signIn'),
    'click #login-buttons-open-change-password': goTo(() => 'changePassword'),
    'click #login-buttons-logout': goTo(() => (Meteor.logout(), null)),
    'keydown #login-buttons'(event) {
      if ((event as TemplateEvent & { key: string }).key === 'Escape' && page()) go(null);
    },
  });
  return template;
}

function keepInWindow(dialog: HTMLElement): void {
  dialog.style.translate = '';
  const { left, right } = dialog.getBoundingClientRect();
  const shift = Math.max(MARGIN - left, Math.min(0, document.documentElement.clientWidth - MARGIN - right));
  dialog.style.translate = `${shift}px`;
}
