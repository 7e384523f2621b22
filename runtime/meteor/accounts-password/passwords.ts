/** The database never holds a password: only a salted bcrypt hash of its digest. */
import { compare, hash, hashSync } from 'bcryptjs';
import type { AccountsServer } from '../accounts-base/accounts-server.ts';
import type { Outcome } from '../accounts-base/logins.ts';
import type { User } from '../accounts-base/types.ts';
import { check, Match } from '../check/index.ts';
import { MeteorError } from '../meteor/error.ts';
import { andThen, type MaybeAsync } from '../meteor/maybe-async.ts';
import { digestOf, type Password } from './digest.ts';
import type { Directory } from './directory.ts';

const MAX_PASSWORD_LENGTH = 256;

const text = (fits: (length: number) => boolean): unknown =>
  Match.Where((value) => typeof value === 'string' && fits(value.length));

export const PASSWORD = Match.OneOf(
  text((length) => length <= MAX_PASSWORD_LENGTH),
  { digest: text((length) => length === 64), algorithm: 'sha-256' },
);

export type NewUserOptions = { username?: string; email?: string; password?: Password };

export class Passwords {
  readonly #accounts: AccountsServer;
  readonly #directory: Directory;
  readonly #atOnce: boolean;

  /** `atOnce` hashes without a promise, for the classic dialect. */
  constructor(accounts: AccountsServer, directory: Directory, atOnce: boolean) {
    this.#accounts = accounts;
    this.#directory = directory;
    this.#atOnce = atOnce;
  }

  hash(password: Password): MaybeAsync<string> {
    const { digest } = digestOf(password);
    const rounds = this.#accounts._options.bcryptRounds || 10;
    return this.#atOnce ? hashSync(digest, rounds) : hash(digest, rounds);
  }

  async verify(user: User | undefined, password: Password): Promise<Outcome> {
    if (!user) throw this.#accounts._refusal('User not found');
    const stored = user.services?.password?.bcrypt;
    if (!stored) throw this.#accounts._refusal('User has no password set');
    if (await compare(digestOf(password).digest, stored)) return { userId: user._id };
    return { userId: user._id, error: this.#accounts._refusal('Incorrect password') };
  }

  createUser(options: NewUserOptions): MaybeAsync<string> {
    const name = Match.Optional(String);
    check(
      options,
      Match.ObjectIncluding({ username: name, email: name, password: Match.Optional(PASSWORD) }),
    );
    const { username, email, password } = options;
    if (!username && !email) throw new MeteorError(400, 'Need to set a username or email');
    const names = {
      ...(username && { username }),
      ...(email && { emails: [{ address: email, verified: false }] }),
    };
    this.#directory.requireFree(names);
    return andThen(password ? this.hash(password) : '', (bcrypt) => {
      const user = { services: bcrypt ? { password: { bcrypt } } : {}, ...names };
      return this.#accounts._newUsers.insert({ ...options }, user, (made) =>
        this.#directory.requireFree(made),
      );
    });
  }

  /**
   * ### Accounts.setPasswordAsync
   *
   * `await Accounts.setPasswordAsync(userId, password, [{ logout }])` sets a password and, unless `logout`
   * is false, signs the user out everywhere. Server only.
   */
  setPassword(userId: string, password: string, options?: { logout?: boolean } | null): MaybeAsync<void> {
    check(userId, String);
    check(password, PASSWORD);
    if (!this.#directory.byId(userId)) throw new MeteorError(403, 'User not found');
    return andThen(this.hash(password), (bcrypt) => {
      this.store(userId, bcrypt);
      if (options?.logout !== false) this.#accounts._tokens.removeAll(userId);
    });
  }

  /** A link that was sent for the old password dies with it. */
  store(userId: string, bcrypt: string): void {
    this.#accounts._documents.update(userId, {
      $set: { 'services.password.bcrypt': bcrypt },
      $unset: { 'services.password.reset': 1, 'services.password.enroll': 1 },
    });
  }
}
