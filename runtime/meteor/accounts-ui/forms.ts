/** What each form asks for and what it does with the answers. The ids are those of Meteor's own forms. */
import type { Api, Done } from './api.ts';
import type { SignupFields } from './config.ts';

export interface Field {
  /** The input's id. Forms that share a field keep what was typed into it. */
  _id: string;
  name: 'username' | 'email' | 'either' | 'password' | 'old' | 'again';
  label: string;
  type: 'text' | 'email' | 'password';
  autocomplete: string;
  /** What is wrong with the value, if anything. */
  check?(value: string, values: Values): string | false;
}

export type Values = Partial<Record<Field['name'], string>>;

export interface Form {
  title: string;
  fields: Field[];
  button: { id: string; label: string };
  send(values: Values, done: Done): void;
}

const username: Field = {
  _id: 'login-username',
  name: 'username',
  label: 'Username',
  type: 'text',
  autocomplete: 'username',
  check: (value) => value.length < 3 && 'Username must be at least 3 characters long',
};

const email: Field = {
  _id: 'login-email',
  name: 'email',
  label: 'Email',
  type: 'email',
  autocomplete: 'email',
  check: (value) => !value.includes('@') && 'Invalid email',
};

const either: Field = {
  ...username,
  _id: 'login-username-or-email',
  name: 'either',
  label: 'Username or Email',
};

const optionalEmail: Field = {
  ...email,
  label: 'Email (optional)',
  check: (value, values) => value !== '' && email.check!(value, values),
};

const password: Field = {
  _id: 'login-password',
  name: 'password',
  label: 'Password',
  type: 'password',
  autocomplete: 'current-password',
};

const newPassword: Field = {
  ...password,
  autocomplete: 'new-password',
  check: (value) => value.length < 6 && 'Password must be at least 6 characters long',
};

/** Without an address to send a reset to, a mistyped password locks its owner out. */
function confirmed(field: Field, signup: SignupFields): Field[] {
  if (signup === 'EMAIL_ONLY' || signup === 'USERNAME_AND_EMAIL') return [field];
  const check: Field['check'] = (value, values) => value !== values.password && "Passwords don't match";
  return [
    field,
    { ...field, _id: 'login-password-again', name: 'again', label: `${field.label} (again)`, check },
  ];
}

export function signIn({ Meteor }: Api, signup: SignupFields): Form {
  return {
    title: 'Sign in',
    fields: [signup === 'EMAIL_ONLY' ? email : signup === 'USERNAME_ONLY' ? username : either, password],
    button: { id: 'login-buttons-password', label: 'Sign in' },
    send({ either, username, email, password }, done) {
      Meteor.loginWithPassword(either ?? (username ? { username } : { email: email! }), password!, done);
    },
  };
}

export function createAccount({ Accounts }: Api, signup: SignupFields): Form {
  const identity = {
    EMAIL_ONLY: [email],
    USERNAME_ONLY: [username],
    USERNAME_AND_EMAIL: [username, email],
    USERNAME_AND_OPTIONAL_EMAIL: [username, optionalEmail],
  }[signup];
  return {
    title: 'Create account',
    fields: [...identity, ...confirmed(newPassword, signup)],
    button: { id: 'login-buttons-password', label: 'Create account' },
    send({ username, email, password }, done) {
      Accounts.createUser(
        { ...(username && { username }), ...(email && { email }), password: password! },
        done,
      );
    },
  };
}

export function forgotPassword({ Accounts }: Api): Form {
  return {
    title: 'Forgot password',
    fields: [{ ...email, _id: 'forgot-password-email' }],
    button: { id: 'login-buttons-forgot-password', label: 'Reset password' },
    send: ({ email }, done) => Accounts.forgotPassword({ email: email! }, done),
  };
}

export function changePassword({ Accounts }: Api, signup: SignupFields): Form {
  return {
    title: 'Change password',
    fields: [
      { ...password, _id: 'login-old-password', name: 'old', label: 'Current Password' },
      ...confirmed({ ...newPassword, label: 'New Password' }, signup),
    ],
    button: { id: 'login-buttons-do-change-password', label: 'Change password' },
    send: ({ old, password }, done) => Accounts.changePassword(old!, password!, done),
  };
}

/** The form behind an emailed link: to reset a password, or to choose a first one. */
export function choosePassword(
  { Accounts }: Api,
  token: string,
  purpose: 'reset-password' | 'enroll-account',
): Form {
  const resets = purpose === 'reset-password';
  const _id = resets ? 'reset-password-new-password' : 'enroll-account-password';
  return {
    title: resets ? 'Reset your password' : 'Choose a password',
    fields: [{ ...newPassword, _id, label: 'New password' }],
    button: { id: `login-buttons-${purpose}-button`, label: resets ? 'Set password' : 'Create account' },
    send: ({ password }, done) => Accounts.resetPassword(token, password!, done),
  };
}
