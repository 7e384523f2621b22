/**
 * ## Accounts
 *
 * `import { Accounts } from 'meteor/accounts-base'`. Users, and who is signed in on each connection.
 * Add `accounts-password` to sign in with a password, and `accounts-ui` for ready-made forms.
 *
 * ### Meteor.users
 *
 * The collection of users. A user has `username`, `emails`, `profile`, `createdAt` and `services`.
 * A client is sent the first three of its own user, and may change its own `profile`.
 */
import { Hooks, type Stoppable } from '../meteor/hooks.ts';
import { Meteor } from '../meteor/index.ts';
import { lend } from '../meteor/lend.ts';
import type { FindOptions } from '../minimongo/types.ts';
import type { Collection } from '../mongo/collection.ts';
import { addOptions, withDefaultFields, type AccountsOptions } from './options.ts';
import type { User } from './types.ts';

export abstract class AccountsCommon {
  readonly users: Collection;
  readonly _options: AccountsOptions;
  readonly _hooks = {
    login: new Hooks<[details: object]>('onLogin'),
    loginFailure: new Hooks<[details: object]>('onLoginFailure'),
    logout: new Hooks<[details?: object]>('onLogout'),
  };

  constructor(users: Collection, options: AccountsOptions) {
    this.users = users;
    this._options = { ...options };
  }

  /**
   * ### Meteor.userId
   *
   * `Meteor.userId()` is the id of the signed-in user, or `null`. On a client it is reactive. On the
   * server it works inside a method or a publication.
   */
  abstract userId(): string | null;

  /**
   * ### Meteor.user
   *
   * `Meteor.user([{ fields }])` is the signed-in user's document, or `null`. It is reactive, and in a
   * template it is `currentUser`. On the server, use `await Meteor.userAsync()`.
   */
  user(options?: FindOptions): User | null | undefined | Promise<User | null | undefined> {
    const id = this.userId();
    return id ? (this.users.findOne(id, withDefaultFields(this._options, options)) as User) : null;
  }

  async userAsync(options?: FindOptions): Promise<User | null | undefined> {
    const id = this.userId();
    return id
      ? (this.users.findOneAsync(id, withDefaultFields(this._options, options)) as Promise<User>)
      : null;
  }

  /**
   * ### Accounts.config
   *
   * `Accounts.config(options)` sets each option once. Call it on both sides. The options include
   * `forbidClientAccountCreation`, `sendVerificationEmail`, `restrictCreationByEmailDomain`,
   * `loginExpirationInDays`, `defaultFieldSelector` and `ambiguousErrorMessages`, which is on unless
   * set to `false`, and hides why a login failed.
   */
  config(options: AccountsOptions): void {
    addOptions(this._options, options);
  }

  /**
   * ### Accounts.onLogin
   *
   * `Accounts.onLogin(fn)`, `onLoginFailure(fn)` and `onLogout(fn)` call `fn` after each such event,
   * and return `{ stop }`. On the server `fn` is told the `user` and the `connection`.
   */
  onLogin(callback: (details: object) => unknown): Stoppable {
    return this._hooks.login.register(callback);
  }

  onLoginFailure(callback: (details: object) => unknown): Stoppable {
    return this._hooks.loginFailure.register(callback);
  }

  onLogout(callback: (details?: object) => unknown): Stoppable {
    return this._hooks.logout.register(callback);
  }
}

/** The options under `packages.accounts` in a side's settings. */
export function optionsIn(settings: unknown): AccountsOptions {
  return (settings as { packages?: { accounts?: AccountsOptions } } | undefined)?.packages?.accounts ?? {};
}

export function lendToMeteor(accounts: AccountsCommon): void {
  lend(Meteor, accounts, ['userId', 'user', 'userAsync']);
  Object.assign(Meteor, { users: accounts.users });
}
