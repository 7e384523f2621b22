/** Usernames and addresses. They are stored as typed, and two that differ only in letter case are the same. */
import type { AccountsServer } from '../accounts-base/accounts-server.ts';
import { withDefaultFields } from '../accounts-base/options.ts';
import type { User } from '../accounts-base/types.ts';
import { check, Match } from '../check/index.ts';
import type { FindOptions } from '../minimongo/types.ts';

const FIELDS = { Username: 'username', Email: 'emails.address' };

type Kind = keyof typeof FIELDS;

export const sameText = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();

function namesOf(user: Partial<User>, kind: Kind): string[] {
  const names = kind === 'Username' ? [user.username] : (user.emails ?? []).map(({ address }) => address);
  return names.filter((name) => typeof name === 'string');
}

export class Directory {
  readonly #accounts: AccountsServer;

  constructor(accounts: AccountsServer) {
    this.#accounts = accounts;
  }

  byId(id: string | null): User | undefined {
    return this.#accounts._documents.findOne(id) as User | undefined;
  }

  /** An exact match wins. Failing that, a match in another letter case counts if it is the only one. */
  byName(kind: Kind, name: string): User | undefined {
    check(name, String);
    const exact = this.#accounts._documents.findOne({ [FIELDS[kind]]: name }) as User | undefined;
    if (exact) return exact;
    const [id, another] = this.#holders(kind, name);
    return id && !another ? this.byId(id) : undefined;
  }

  /**
   * ### Accounts.findUserByEmail
   *
   * `await Accounts.findUserByEmail(address, [{ fields }])` and `findUserByUsername(name)` find a user in
   * any letter case, or give `null`. Server only.
   */
  find(kind: Kind, name: string, options?: FindOptions): User | null {
    const id = this.byName(kind, name)?._id;
    const { _documents, _options } = this.#accounts;
    return id ? (_documents.findOne(id, withDefaultFields(_options, options)) as User) : null;
  }

  /** Throws if another user has one of these names. */
  requireFree(user: Partial<User>): void {
    for (const kind of ['Username', 'Email'] as const) {
      for (const name of namesOf(user, kind)) {
        const holders = this.#holders(kind, name);
        if (holders.length > 0 && !holders.includes(user._id as string)) {
          throw this.#accounts._refusal(`${kind} already exists.`);
        }
      }
    }
  }

  /**
   * ### Accounts.setUsername
   *
   * `await Accounts.setUsername(userId, name)`, `addEmailAsync(userId, address, [verified])`,
   * `replaceEmailAsync(userId, old, address, [verified])` and `removeEmail(userId, address)` change how a
   * user is known. They refuse a name that another user has. Server only.
   */
  setUsername(userId: string, username: string): void {
    this.#checkChange(userId, [username], { username });
    this.#accounts._documents.update(userId, { $set: { username } });
  }

  addEmail(userId: string, address: string, verified = false): void {
    this.replaceEmail(userId, address, address, verified);
  }

  replaceEmail(userId: string, old: string, address: string, verified = false): void {
    check(verified, Boolean);
    const entry = { address, verified };
    const { emails = [] } = this.#checkChange(userId, [old, address], { emails: [entry] });
    const isReplaced = (each: typeof entry): boolean =>
      each.address === old || sameText(each.address, address);
    const at = emails.findIndex(isReplaced);
    const rest = emails.filter((each) => !isReplaced(each));
    this.#accounts._documents.update(userId, {
      $set: { emails: rest.toSpliced(at < 0 ? rest.length : at, 0, entry) },
    });
  }

  removeEmail(userId: string, address: string): void {
    this.#checkChange(userId, [address], {});
    this.#accounts._documents.update(userId, { $pull: { emails: { address } } });
  }

  #checkChange(userId: string, texts: string[], names: Partial<User>): User {
    check([userId, ...texts], [Match.NonEmptyString]);
    const user = this.byId(userId);
    if (!user) throw this.#accounts._refusal('User not found');
    this.requireFree({ ...names, _id: userId });
    return user;
  }

  #holders(kind: Kind, name: string): string[] {
    const users = this.#accounts._documents.query({}, { fields: { [FIELDS[kind]]: 1 } }).fetch() as User[];
    return users
      .filter((user) => namesOf(user, kind).some((each) => sameText(each, name)))
      .map(({ _id }) => _id);
  }
}
