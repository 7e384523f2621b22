/** The server's `Accounts`: the hooks and settings that an app reaches, in front of the parts that do the work. */
import { currentMethod, currentPublication } from '../ddp-common/invocation.ts';
import { DDPRateLimiter } from '../ddp-rate-limiter/index.ts';
import { MeteorError } from '../meteor/error.ts';
import type { Stoppable } from '../meteor/hooks.ts';
import { Meteor } from '../meteor/index.ts';
import type { MaybeAsync } from '../meteor/maybe-async.ts';
import type { Document, FindOptions } from '../minimongo/types.ts';
import { Collection } from '../mongo/collection.ts';
import type { StoredCollection } from '../mongo/database/stored-collection.ts';
import { AccountsCommon } from './accounts-common.ts';
import { Logins, type LoginHandler } from './logins.ts';
import { NewUsers, type CreateHook } from './new-user.ts';
import type { AccountsOptions } from './options.ts';
import { hashToken, newToken, ResumeTokens, toStored, type StampedToken } from './resume-tokens.ts';
import type { LoginAttempt, User } from './types.ts';
import { defaultPublishedFields } from './user-publications.ts';

const LIMITED_METHODS = ['login', 'createUser', 'resetPassword', 'forgotPassword'];

const linkTo = (kind: string) => (token: string, query?: Record<string, string>) => {
  const search = String(new URLSearchParams(query));
  return Meteor.absoluteUrl(`${search && `?${search}`}#/${kind}/${token}`);
};

export class AccountsServer extends AccountsCommon {
  /** The documents of `users`, with reads and writes that answer at once. */
  readonly _documents = this.users._collection as StoredCollection;
  readonly _tokens = new ResumeTokens(this._documents);
  readonly _logins: Logins = new Logins(this, this._tokens);
  readonly _newUsers: NewUsers = new NewUsers(this);
  readonly _publishedFields = defaultPublishedFields();
  readonly _generateStampedLoginToken = newToken;
  readonly _hashLoginToken = hashToken;
  readonly _hashStampedToken = toStored;

  /**
   * ### Accounts.urls
   *
   * `resetPassword`, `enrollAccount` and `verifyEmail`: each makes the link for a token. Replace one
   * to send people to a page of your own.
   */
  readonly urls = {
    resetPassword: linkTo('reset-password'),
    enrollAccount: linkTo('enroll-account'),
    verifyEmail: linkTo('verify-email'),
  };

  readonly #classic: boolean;
  #rateLimit: string | undefined;
  #warned = false;

  constructor(options: AccountsOptions, classic: boolean) {
    super(new Collection('users', { _preventAutopublish: true }), options);
    this.#classic = classic;
  }

  userId(): string | null {
    const caller = currentMethod.get() ?? currentPublication.get();
    if (!caller) throw new Error('Meteor.userId can only be invoked in method calls or publications.');
    return caller.userId;
  }

  override user(options?: FindOptions): ReturnType<AccountsCommon['user']> {
    if (this.#classic) return super.user(options);
    if (!this.#warned)
      console.warn('On the server, Meteor.user() gives a promise. Use await Meteor.userAsync().');
    this.#warned = true;
    return this.userId() ? this.userAsync(options) : null;
  }

  /**
   * ### Accounts.onCreateUser
   *
   * `Accounts.onCreateUser((options, user) => user)` shapes each new user on the server. It replaces
   * the default, which copies `options.profile`, and can be set once.
   */
  onCreateUser(hook: CreateHook): void {
    if (this._newUsers.hook) throw new Error('Can only call onCreateUser once');
    this._newUsers.hook = hook;
  }

  /**
   * ### Accounts.validateNewUser
   *
   * `Accounts.validateNewUser(fn)` refuses a new user unless `fn(user)` returns true. `fn` may throw a
   * `Meteor.Error` to say why.
   */
  validateNewUser(validator: (user: User) => unknown): void {
    this._newUsers.validators.push(validator);
  }

  /**
   * ### Accounts.validateLoginAttempt
   *
   * `Accounts.validateLoginAttempt(fn)` refuses a login unless `fn(attempt)` returns true. The attempt has
   * `type`, `allowed`, `error`, `user`, `connection`, `methodName` and `methodArguments`.
   */
  validateLoginAttempt(validator: (attempt: LoginAttempt) => unknown): Stoppable {
    return this._logins.validators.register(validator);
  }

  /**
   * ### Accounts.registerLoginHandler
   *
   * `Accounts.registerLoginHandler([name], fn)` adds a way to sign in. `fn(options)` returns `{ userId }`,
   * `{ error }`, or `undefined` if the options are not for it.
   */
  registerLoginHandler(name: string | LoginHandler, handler?: LoginHandler): void {
    if (typeof name === 'function') this._logins.handlers.push({ name: null, handler: name });
    else this._logins.handlers.push({ name, handler: handler as LoginHandler });
  }

  /** Adds a user without a password, for a login handler. The hooks run. */
  insertUserDoc(options: Document, user: Partial<User>): MaybeAsync<string> {
    const insert = (): MaybeAsync<string> => this._newUsers.insert(options, user);
    return this.#classic ? insert() : Promise.resolve().then(insert);
  }

  /**
   * ### Accounts.setDefaultPublishFields
   *
   * `Accounts.setDefaultPublishFields({ username: 1 })` says which fields of its own user a client is sent.
   */
  setDefaultPublishFields(fields: Document): void {
    this._publishedFields.own = fields;
  }

  addAutopublishFields(fields: { forLoggedInUser?: string[]; forOtherUsers?: string[] }): void {
    this._publishedFields.forLoggedInUser.push(...(fields.forLoggedInUser ?? []));
    this._publishedFields.forOtherUsers.push(...(fields.forOtherUsers ?? []));
  }

  /**
   * ### Accounts.removeDefaultRateLimit
   *
   * A connection may try to sign in, sign up or reset a password five times in ten seconds.
   * `Accounts.removeDefaultRateLimit()` lifts that, and `addDefaultRateLimit()` puts it back.
   */
  removeDefaultRateLimit(): boolean {
    const removed = DDPRateLimiter.removeRule(this.#rateLimit ?? '');
    this.#rateLimit = undefined;
    return removed;
  }

  addDefaultRateLimit(): void {
    const name = (method: string): boolean => LIMITED_METHODS.includes(method);
    this.#rateLimit ??= DDPRateLimiter.addRule({ type: 'method', name, connectionId: () => true }, 5, 10_000);
  }

  _insertLoginToken(userId: string, token: StampedToken): void {
    this._tokens.add(userId, token);
  }

  /** A refusal that would tell a stranger which accounts exist says nothing, unless the app allows it. */
  _refusal(reason: string): MeteorError {
    const hidden = this._options.ambiguousErrorMessages ?? !this.#classic;
    return new MeteorError(403, hidden ? 'Something went wrong. Please check your credentials.' : reason);
  }
}
