/**
 * A resume token stands for a login. The database holds only its hash, so a copy of the database
 * signs nobody in. A connection stays signed in only as long as its token is in the database.
 */
import { sha256 } from '@noble/hashes/sha2.js';
import { utf8ToBytes } from '@noble/hashes/utils.js';
import { toBase64 } from '../ejson/index.ts';
import type { ConnectionHandle, MethodInvocation } from '../meteor/current-method.ts';
import type { StoredCollection } from '../mongo/database/stored-collection.ts';
import { Random } from '../random/index.ts';
import type { StoredToken, User } from './types.ts';

export interface StampedToken {
  token: string;
  when: Date;
}

const TOKENS = 'services.resume.loginTokens';
export const HASHED_TOKEN = `${TOKENS}.hashedToken`;

export const hashToken = (token: string): string => toBase64(sha256(utf8ToBytes(token)));

export const newToken = (when = new Date()): StampedToken => ({ token: Random.secret(), when });

export const toStored = ({ token, ...rest }: StampedToken): StoredToken => ({
  ...rest,
  hashedToken: hashToken(token),
});

export class ResumeTokens {
  readonly #users: StoredCollection;
  readonly #held = new WeakMap<ConnectionHandle, { hashedToken: string; stop(): void }>();

  constructor(users: StoredCollection) {
    this.#users = users;
  }

  add(userId: string, token: StampedToken): void {
    this.#users.update(userId, { $addToSet: { [TOKENS]: toStored(token) } });
  }

  find(hashedToken: string): { userId: string; when: Date } | undefined {
    const user = this.#users.findOne({ [HASHED_TOKEN]: hashedToken }) as User | undefined;
    const stored = user?.services?.resume?.loginTokens?.find((each) => each.hashedToken === hashedToken);
    return user && stored && { userId: user._id, when: stored.when };
  }

  remove(userId: string, hashedToken: string): void {
    this.#users.update(userId, { $pull: { [TOKENS]: { hashedToken } } });
  }

  /** Signs the user out everywhere, but for the connections that hold `kept`. */
  removeAll(userId: string, kept: string | null = null): void {
    this.#users.update(userId, { $pull: { [TOKENS]: { hashedToken: { $ne: kept } } } });
  }

  removeOlderThan(oldest: Date): void {
    const isOld = { $lt: oldest };
    this.#users.update(
      { [`${TOKENS}.when`]: isOld },
      { $pull: { [TOKENS]: { when: isOld } } },
      { multi: true },
    );
  }

  /** The hash of the token by which a connection is signed in. */
  heldBy(connection: MethodInvocation['connection']): string | null {
    return (connection && this.#held.get(connection)?.hashedToken) ?? null;
  }

  /** Closes the connection when the token goes. */
  hold(connection: MethodInvocation['connection'], userId: string, hashedToken: string): void {
    if (!connection) return;
    this.release(connection);
    // The method that removed the token may be this connection's own, and its answer goes first.
    const removed = (): unknown =>
      setTimeout(() => this.heldBy(connection) === hashedToken && connection.close());
    const holder = this.#users.query({ _id: userId, [HASHED_TOKEN]: hashedToken }, { fields: { _id: 1 } });
    this.#held.set(connection, { hashedToken, stop: holder.observeChanges({ removed }).stop });
    if (holder.count() === 0) removed();
    connection.onClose(() => this.release(connection));
  }

  release(connection: MethodInvocation['connection']): void {
    if (!connection) return;
    this.#held.get(connection)?.stop();
    this.#held.delete(connection);
  }
}
