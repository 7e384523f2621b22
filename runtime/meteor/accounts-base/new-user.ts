/** The way of a new user into the database: `onCreateUser` shapes it, then each validator may refuse it. */
import { MeteorError } from '../meteor/error.ts';
import { andThen, everyInTurn, type MaybeAsync } from '../meteor/maybe-async.ts';
import type { Document } from '../minimongo/types.ts';
import { MongoServerError } from '../mongo/database/errors.ts';
import { Random } from '../random/index.ts';
import type { AccountsCommon } from './accounts-common.ts';
import type { User } from './types.ts';

export type CreateHook = (options: Document, user: User) => MaybeAsync<User>;

const withProfile: CreateHook = ({ profile }, user) => (profile ? { ...user, profile } : user);

export class NewUsers {
  hook: CreateHook | undefined;
  readonly validators: ((user: User) => unknown)[] = [(user) => this.#checkDomain(user)];
  readonly #accounts: AccountsCommon;

  constructor(accounts: AccountsCommon) {
    this.#accounts = accounts;
  }

  /** `lastCheck` runs in the same step as the write, so no other user can come between them. */
  insert(options: Document, fields: Partial<User>, lastCheck?: (user: User) => void): MaybeAsync<string> {
    const draft = { _id: Random.id(), createdAt: new Date(), ...fields };
    return andThen((this.hook ?? withProfile)(options, draft), (user) =>
      andThen(
        everyInTurn(this.validators, (validator) => validator(user)),
        (valid) => {
          if (!valid) throw new MeteorError(403, 'User validation failed');
          if (!user) throw new Error('The onCreateUser function must return the user');
          lastCheck?.(user);
          return this.#write(user);
        },
      ),
    );
  }

  #write(user: User): string {
    try {
      return this.#accounts.users._collection.insert({ ...user, _id: user._id ?? Random.id() }) as string;
    } catch (error) {
      const taken = error instanceof MongoServerError && /index: (username|emails)/.exec(error.message)?.[1];
      if (!taken) throw error;
      throw new MeteorError(403, taken === 'username' ? 'Username already exists.' : 'Email already exists.');
    }
  }

  #checkDomain(user: User): true {
    const domain = this.#accounts._options.restrictCreationByEmailDomain;
    if (!domain) return true;
    const isText = typeof domain === 'string';
    const fits = isText
      ? (address: string) => address.toLowerCase().endsWith(`@${domain.toLowerCase()}`)
      : domain;
    if (user.emails?.some(({ address }) => fits(address))) return true;
    throw new MeteorError(403, isText ? `@${domain} email required` : "Email doesn't match the criteria.");
  }
}
