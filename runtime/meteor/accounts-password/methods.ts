/** What a client can ask of `accounts-password`. Every argument is checked, since a selector could hide in one. */
import type { AccountsServer } from '../accounts-base/accounts-server.ts';
import { outcomeOf, type LoginHandler, type Outcome } from '../accounts-base/logins.ts';
import { check, Match } from '../check/index.ts';
import type { MethodHandler } from '../ddp-server/registry.ts';
import type { MethodInvocation } from '../meteor/current-method.ts';
import { MeteorError } from '../meteor/error.ts';
import type { Password } from './digest.ts';
import { sameText, type Directory } from './directory.ts';
import type { MailedLinks } from './mailed-links.ts';
import { PASSWORD, type NewUserOptions, type Passwords } from './passwords.ts';

export interface Parts {
  accounts: AccountsServer;
  directory: Directory;
  passwords: Passwords;
  links: MailedLinks;
}

const NAME = Match.NonEmptyString;
const USER = Match.OneOf({ id: NAME }, { username: NAME }, { email: NAME });

export function passwordLogin({ directory, passwords }: Parts): LoginHandler {
  return (request) => {
    if (!request.password) return undefined;
    check(request, { user: USER, password: PASSWORD, code: Match.Optional(NAME) });
    const { id, username, email } = request.user as Record<string, string | undefined>;
    const user = id
      ? directory.byId(id)
      : directory.byName(username ? 'Username' : 'Email', username ?? email ?? '');
    return passwords.verify(user, request.password as Password);
  };
}

export async function createUserVerifyingEmail(
  { accounts, passwords, links }: Parts,
  options: NewUserOptions,
): Promise<string> {
  const userId = await passwords.createUser(options);
  if (options.email && accounts._options.sendVerificationEmail) {
    await links.send(options.password ? 'verifyEmail' : 'enrollAccount', userId, options.email);
  }
  return userId;
}

export function passwordMethods(parts: Parts): Record<string, MethodHandler> {
  const { accounts, directory, passwords, links } = parts;
  const signingIn = <Args extends unknown[]>(
    prove: (call: MethodInvocation, ...args: Args) => Outcome | Promise<Outcome>,
  ) =>
    async function (this: MethodInvocation, ...args: Args) {
      return accounts._logins.attempt(this, args, await outcomeOf('password', () => prove(this, ...args)));
    };

  return {
    createUser: signingIn(async (_, options: NewUserOptions) => {
      check(options, Object);
      if (accounts._options.forbidClientAccountCreation) throw new MeteorError(403, 'Signups forbidden');
      return { userId: await createUserVerifyingEmail(parts, options) };
    }),

    resetPassword: signingIn(async (call, token: string, password: Password) => {
      check(token, String);
      check(password, PASSWORD);
      links.checkReset(token);
      const bcrypt = await passwords.hash(password);
      // The token may have been used while the password was hashed.
      const { userId, email, error } = links.checkReset(token);
      if (error) return { userId, error };
      passwords.store(userId, bcrypt);
      links.markVerified(userId, email);
      if (call.userId === userId) accounts._tokens.release(call.connection);
      accounts._tokens.removeAll(userId);
      return { userId };
    }),

    verifyEmail: signingIn((_, token: string) => {
      check(token, String);
      return links.useVerification(token);
    }),

    async changePassword(old: Password, password: Password) {
      check(old, PASSWORD);
      check(password, PASSWORD);
      if (!this.userId) throw new MeteorError(401, 'Must be logged in');
      const { error } = await passwords.verify(directory.byId(this.userId), old);
      if (error) throw error;
      passwords.store(this.userId, await passwords.hash(password));
      accounts._tokens.removeAll(this.userId, accounts._tokens.heldBy(this.connection));
      return { passwordChanged: true };
    },

    async forgotPassword(options: { email: string }) {
      check(options, { email: String });
      const user = directory.byName('Email', options.email);
      if (!user) throw accounts._refusal('User not found');
      // The mail goes to the address as it is stored, not as it was typed.
      const stored = user.emails?.find(({ address }) => sameText(address, options.email));
      await links.send('resetPassword', user._id, stored?.address);
    },
  };
}
