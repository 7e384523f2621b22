/**
 * A connection's login. The server forgets it whenever the socket closes, so the client keeps a resume
 * token, and signs in with it as the first call on every new socket.
 */
import { Connection, reconnectHooks } from '../ddp-client/connection.ts';
import { defaultConnection } from '../ddp-client/default.ts';
import type { Callback } from '../meteor/callbacks.ts';
import type { MeteorError } from '../meteor/error.ts';
import type { Stoppable } from '../meteor/hooks.ts';
import { Collection } from '../mongo/collection.ts';
import { ReactiveVar } from '../reactive-var/index.ts';
import { Tracker } from '../tracker/index.ts';
import { AccountsCommon } from './accounts-common.ts';
import type { LinkHandler, LinkKind } from './links.ts';
import type { AccountsOptions } from './options.ts';
import { LoginStorage, type SavedLogin } from './saved-login.ts';
import type { LoginResult } from './types.ts';

interface LoginCall {
  methodName?: string;
  methodArguments?: unknown[];
  validateResult?(result: LoginResult): void;
  userCallback?: Callback<LoginResult>;
}

export class AccountsClient extends AccountsCommon {
  readonly connection: Connection;
  readonly _linkHandlers = new Map<LinkKind, LinkHandler>();
  readonly #storage: LoginStorage;
  readonly #loggingIn = new ReactiveVar(false);
  readonly #loggingOut = new ReactiveVar(false);
  /** The login calls under way that the user is waiting for. */
  readonly #awaited = new Set<object>();
  #login: SavedLogin | null = null;
  /** Whether the server has accepted `#login` since the page loaded. */
  #confirmed = false;

  constructor({
    connection: given,
    ddpUrl,
    _holdLogin,
    ...options
  }: AccountsOptions & { connection?: Connection; ddpUrl?: string; _holdLogin?: boolean } = {}) {
    const connection = given ?? (ddpUrl ? new Connection(ddpUrl) : defaultConnection());
    super(new Collection('users', { connection }), options);
    this.connection = connection;
    this.#storage = new LoginStorage(
      () => (this._options.clientStorage === 'session' ? 'session' : 'local'),
      given || ddpUrl ? `:${connection._url}` : '',
    );
    reconnectHooks.register((opened) => opened === connection && this.#resume());
    this.#storage.watch(() => this._followSavedLogin());
    if (!_holdLogin) this._followSavedLogin();
  }

  userId(): string | null {
    return this.connection.userId();
  }

  /**
   * ### Meteor.loggingIn
   *
   * `Meteor.loggingIn()` and `Meteor.loggingOut()` are true while such a call is under way. Both are
   * reactive, and both are template helpers.
   */
  loggingIn(): boolean {
    return this.#loggingIn.get();
  }

  loggingOut(): boolean {
    return this.#loggingOut.get();
  }

  override config(options: AccountsOptions): void {
    super.config(options);
    if (options.clientStorage) this._followSavedLogin();
  }

  /** A callback that comes after the login is told of it too. */
  override onLogin(callback: (details: object) => unknown): Stoppable {
    if (this.#confirmed) setTimeout(() => callback({ type: 'resume' }));
    return super.onLogin(callback);
  }

  /**
   * ### Accounts.callLoginMethod
   *
   * `Accounts.callLoginMethod({ methodName, methodArguments, userCallback })` calls a method that signs
   * the connection in, `login` by default. It is the client's half of `registerLoginHandler`.
   */
  callLoginMethod(call: LoginCall): void {
    this.#await(call, true);
    this.#call(call, false);
  }

  /**
   * ### Meteor.loginWithToken
   *
   * `Meteor.loginWithToken(token, [callback])` signs in with a resume token.
   */
  loginWithToken(token: string, callback?: Callback<LoginResult>): void {
    this.callLoginMethod({ methodArguments: [{ resume: token }], userCallback: callback });
  }

  /**
   * ### Meteor.logout
   *
   * `Meteor.logout([callback])` signs out. `Meteor.logoutOtherClients([callback])` signs the user out
   * everywhere else, and `Meteor.logoutAllClients([callback])` everywhere.
   */
  logout(callback?: Callback): void {
    this.#leave('logout', callback);
  }

  logoutAllClients(callback?: Callback): void {
    this.#leave('logoutAllClients', callback);
  }

  /** Other tabs share this token, so it is replaced first. */
  logoutOtherClients(callback?: Callback): void {
    const onResultReceived: Callback = (error, result) => error || this.#save(result as LoginResult);
    this.connection.apply('getNewToken', [], { wait: true, onResultReceived }, () => {});
    this.connection.apply('removeOtherTokens', [], { wait: true }, (error) => callback?.(error));
  }

  /**
   * ### Accounts.onResetPasswordLink
   *
   * `Accounts.onResetPasswordLink(fn)`, `onEnrollmentLink(fn)` and `onEmailVerificationLink(fn)` call
   * `fn(token, done)` when the page is reached by such a link. Call `done` when the token is dealt with.
   */
  onResetPasswordLink(handler: LinkHandler): void {
    this._linkHandlers.set('reset-password', handler);
  }

  onEnrollmentLink(handler: LinkHandler): void {
    this._linkHandlers.set('enroll-account', handler);
  }

  onEmailVerificationLink(handler: LinkHandler): void {
    this._linkHandlers.set('verify-email', handler);
  }

  /** There are no outside login services whose settings would have to load. */
  loginServicesConfigured(): boolean {
    return true;
  }

  _storedLoginToken(): string | null {
    return this.#login?.token ?? null;
  }

  /** Takes up the login in storage. The user's id shows at once, and the server has the last word. */
  _followSavedLogin(): void {
    const saved = this.#storage.read();
    if (saved?.token === this.#login?.token) return;
    if (!saved) return this.logout();
    if (saved.tokenExpires.getTime() <= Date.now()) return this.#storage.write(null);
    this.#login = saved;
    this.connection.setUserId(saved.id);
    this.#await(this, true);
    if (Tracker.nonreactive(() => this.connection.status().connected)) this.#resume();
  }

  #resume(): void {
    const token = this.#login?.token;
    if (!token) return;
    const userCallback: Callback<LoginResult> = (error) => {
      this.#await(this, false);
      if (!error || this.#login?.token !== token) return;
      // Another tab may have replaced the token meanwhile.
      if ((this.#storage.read()?.token ?? token) === token) this.#signedOut();
      else this._followSavedLogin();
    };
    this.#call({ methodArguments: [{ resume: token }], userCallback }, true);
  }

  #call(call: LoginCall, isResume: boolean): void {
    const { methodName = 'login', methodArguments = [{}], validateResult, userCallback } = call;
    // The socket may close between the result and the data, and the next one needs the token.
    const onResultReceived: Callback = (error, result) => {
      if (!error && (result as LoginResult | undefined)?.token) this.#save(result as LoginResult);
    };
    const options = { wait: true, noRetry: isResume, onResultReceived };
    this.connection.apply(methodName, methodArguments, options, (failure, answer) => {
      // The next socket makes its own attempt.
      if (isResume && (failure as MeteorError | undefined)?.error === 'invocation-failed') return;
      const result = answer as LoginResult;
      this.#await(call, false);
      try {
        if (failure || !result) throw failure ?? new Error(`No result from call to ${methodName}`);
        validateResult?.(result);
      } catch (error) {
        if (!failure && result) this.#signedOut();
        this._hooks.loginFailure.call({ error });
        return void userCallback?.(error);
      }
      this.connection.setUserId(result.id);
      this._hooks.login.call(result);
      this.#confirmed = true;
      userCallback?.(undefined, result);
    });
  }

  #leave(method: string, callback?: Callback): void {
    this.#loggingOut.set(true);
    const onResultReceived: Callback = (error) => error || this.#save(null);
    this.connection.apply(method, [], { wait: true, onResultReceived }, (error) => {
      this.#loggingOut.set(false);
      if (!error) this.#signedOut();
      callback?.(error);
    });
  }

  #signedOut(): void {
    if (Tracker.nonreactive(() => this.userId())) this._hooks.logout.call();
    this.#confirmed = false;
    this.#save(null);
    this.connection.setUserId(null);
  }

  #save(login: SavedLogin | null): void {
    this.#login = login;
    this.#storage.write(login);
  }

  #await(call: object, underWay: boolean): void {
    if (underWay) this.#awaited.add(call);
    else this.#awaited.delete(call);
    this.#loggingIn.set(this.#awaited.size > 0);
  }
}
