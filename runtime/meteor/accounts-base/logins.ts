/**
 * Signs connections in and out. Every way in, from a password to an emailed link, goes through
 * `attempt`, so the app's `validateLoginAttempt` hooks see them all.
 */
import { check } from '../check/index.ts';
import type { MethodHandler } from '../ddp-server/registry.ts';
import { EJSON } from '../ejson/index.ts';
import type { MethodInvocation } from '../meteor/current-method.ts';
import { MeteorError } from '../meteor/error.ts';
import { Hooks } from '../meteor/hooks.ts';
import type { MaybeAsync } from '../meteor/maybe-async.ts';
import type { Document } from '../minimongo/types.ts';
import type { AccountsCommon } from './accounts-common.ts';
import { loginLifetime } from './options.ts';
import { hashToken, newToken, type ResumeTokens, type StampedToken } from './resume-tokens.ts';
import type { LoginAttempt, LoginResult, User } from './types.ts';

/** Who the caller proved to be, or failed to. */
export interface Outcome {
  userId?: string;
  error?: unknown;
  type?: string;
  stampedLoginToken?: StampedToken;
  /** More for the client's result. */
  options?: Document;
}

/** Gives `undefined` for a request that is not its kind. */
export type LoginHandler = (this: MethodInvocation, request: Document) => MaybeAsync<Outcome | undefined>;

/** What a check throws is an outcome too. */
export async function outcomeOf<Found extends Outcome | undefined>(
  type: string | null,
  find: () => MaybeAsync<Found>,
): Promise<Outcome | Found> {
  try {
    const outcome = await find();
    return outcome && { ...outcome, type: outcome.type ?? type ?? undefined };
  } catch (error) {
    return { error, type: type ?? undefined };
  }
}

const copyOf = ({ connection, error, ...rest }: LoginAttempt): LoginAttempt => ({
  ...EJSON.clone(rest),
  ...(error !== undefined && { error }),
  connection,
});

export class Logins {
  readonly validators = new Hooks<[LoginAttempt]>('validateLoginAttempt');
  readonly handlers: { name: string | null; handler: LoginHandler }[] = [
    { name: 'resume', handler: (request) => this.#resume(request) },
  ];
  readonly #accounts: AccountsCommon;
  readonly #tokens: ResumeTokens;

  constructor(accounts: AccountsCommon, tokens: ResumeTokens) {
    this.#accounts = accounts;
    this.#tokens = tokens;
  }

  async attempt(call: MethodInvocation, args: unknown[], outcome: Outcome): Promise<LoginResult> {
    const { userId, error, type = 'unknown' } = outcome;
    if (!userId && !error) throw new Error('A login method must specify a userId or an error');
    const user = await this.#user(userId);
    const attempt: LoginAttempt = {
      type,
      allowed: !error,
      error,
      ...(user && { user }),
      connection: call.connection ?? null,
      methodName: call.name,
      methodArguments: args,
    };
    await this.#validate(attempt);
    if (!attempt.allowed || !userId) {
      await this.#accounts._hooks.loginFailure.callInTurn(() => [copyOf(attempt)]);
      throw attempt.error;
    }
    const token = outcome.stampedLoginToken ?? this.#issue(userId);
    const result = await this.#signIn(call, userId, token);
    await this.#accounts._hooks.login.callInTurn(() => [copyOf(attempt)]);
    return { ...result, ...outcome.options, type };
  }

  methods(): Record<string, MethodHandler> {
    const tokens = this.#tokens;
    const method = (run: (call: MethodInvocation, ...args: never[]) => unknown): MethodHandler =>
      function (...args) {
        return run(this, ...args);
      };
    return {
      login: method(async (call, request: Document) => {
        check(request, Object);
        return this.attempt(call, [request], await this.#askHandlers(call, request));
      }),
      logout: method((call) => this.#signOut(call)),
      logoutAllClients: method((call) => {
        if (call.userId) tokens.removeAll(call.userId);
        return this.#signOut(call);
      }),
      // The new token is as old as the one before, so that asking does not prolong a login.
      getNewToken: method((call) => {
        const userId = signedIn(call);
        const current = tokens.find(tokens.heldBy(call.connection) ?? '');
        if (!current) throw new MeteorError('Invalid login token');
        return this.#signIn(call, userId, this.#issue(userId, current.when));
      }),
      removeOtherTokens: method((call) => tokens.removeAll(signedIn(call), tokens.heldBy(call.connection))),
    };
  }

  async #askHandlers(call: MethodInvocation, request: Document): Promise<Outcome> {
    for (const { name, handler } of this.handlers) {
      const outcome = await outcomeOf(name, () => handler.call(call, request));
      if (outcome) return outcome;
      if (outcome !== undefined)
        throw new MeteorError(400, 'A login handler should return a result or undefined');
    }
    return { error: new MeteorError(400, 'Unrecognized options for login request') };
  }

  #resume({ resume: token }: Document): Outcome | undefined {
    if (!token) return undefined;
    check(token, String);
    const found = this.#tokens.find(hashToken(token as string));
    if (!found)
      return { error: new MeteorError(403, "You've been logged out by the server. Please log in again.") };
    const { userId, when } = found;
    if (this.#expiry(when).getTime() > Date.now())
      return { userId, stampedLoginToken: { token: token as string, when } };
    return { userId, error: new MeteorError(403, 'Your session has expired. Please log in again.') };
  }

  /** Every validator runs, even after one has refused, and none can undo a refusal. */
  async #validate(attempt: LoginAttempt): Promise<void> {
    for (const validator of this.validators) {
      try {
        if (await validator(copyOf(attempt))) continue;
        attempt.error ??= new MeteorError(403, 'Login forbidden');
      } catch (error) {
        attempt.error = error;
      }
      attempt.allowed = false;
    }
  }

  #issue(userId: string, when?: Date): StampedToken {
    const token = newToken(when);
    this.#tokens.add(userId, token);
    return token;
  }

  async #signIn(
    call: MethodInvocation,
    id: string,
    { token, when }: StampedToken,
  ): Promise<Omit<LoginResult, 'type'>> {
    this.#tokens.hold(call.connection, id, hashToken(token));
    await call.setUserId(id);
    return { id, token, tokenExpires: this.#expiry(when) };
  }

  async #signOut(call: MethodInvocation): Promise<void> {
    const { userId, connection } = call;
    const held = this.#tokens.heldBy(connection);
    this.#tokens.release(connection);
    if (userId && held) this.#tokens.remove(userId, held);
    const user = await this.#user(userId);
    await this.#accounts._hooks.logout.callInTurn(() => [{ user, connection }]);
    await call.setUserId(null);
  }

  async #user(id: string | null | undefined): Promise<User | undefined> {
    const { users, _options } = this.#accounts;
    return id
      ? ((await users.findOneAsync(id, { fields: _options.defaultFieldSelector })) as User)
      : undefined;
  }

  #expiry(when: Date): Date {
    return new Date(new Date(when).getTime() + loginLifetime(this.#accounts._options));
  }
}

function signedIn({ userId }: MethodInvocation): string {
  if (!userId) throw new MeteorError('You are not logged in.');
  return userId;
}
