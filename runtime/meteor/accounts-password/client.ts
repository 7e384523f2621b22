/**
 * ## Passwords
 *
 * `meteor add accounts-password`. Signing up and signing in with a password, and the mail that resets
 * one or verifies an address. On a client each function takes a `callback(error)` last.
 */
import type { AccountsClient } from '../accounts-base/accounts-client.ts';
import { promisify, type Callback } from '../meteor/callbacks.ts';
import { MeteorError } from '../meteor/error.ts';
import { Meteor } from '../meteor/index.ts';
import type { ClientApp, PackageExports } from '../package.ts';
import { digestOf } from './digest.ts';

/** Without a callback, an error is thrown, so that it shows in the console. */
function answering(callback: Callback | undefined): Callback {
  return (error, result) => {
    if (callback) callback(error, result);
    else if (error) throw error;
  };
}

function refuse(reason: string, callback: Callback | undefined): void {
  answering(callback)(new MeteorError(400, reason));
}

function passwordFault(password: unknown): string | null {
  if (typeof password !== 'string') return 'Password must be a string';
  return password ? null : 'Password may not be empty';
}

export function install(_app: ClientApp, installed: PackageExports): PackageExports {
  const accounts = installed.Accounts as AccountsClient;
  const signIn = (methodName: string, methodArguments: unknown[], callback?: Callback): void =>
    accounts.callLoginMethod({ methodName, methodArguments, userCallback: answering(callback) });
  const call = (method: string, args: unknown[], callback?: Callback): void =>
    void accounts.connection.apply(method, args, (error) => answering(callback)(error));

  Object.assign(Meteor, {
    /**
     * ### Meteor.loginWithPassword
     *
     * `Meteor.loginWithPassword(user, password, [callback])` signs in. `user` is a username, an address,
     * or one of `{ username }`, `{ email }` and `{ id }`. Letter case in it does not matter.
     */
    loginWithPassword(who: string | object, password: string, callback?: Callback): void {
      const user = typeof who !== 'string' ? who : who.includes('@') ? { email: who } : { username: who };
      signIn('login', [{ user, password: digestOf(password) }], callback);
    },
  });

  const functions = {
    /**
     * ### Accounts.createUser
     *
     * `Accounts.createUser({ username, email, password, profile }, [callback])` makes a user and, on a
     * client, signs it in. `createUserAsync(options)` gives a promise: on the server, of the new id.
     */
    createUser(options: { password?: string }, callback?: Callback): void {
      const { password } = options;
      if (typeof password !== 'string') throw new Error('options.password must be a string');
      if (!password) return refuse('Password may not be empty', callback);
      signIn('createUser', [{ ...options, password: digestOf(password) }], callback);
    },

    /**
     * ### Accounts.changePassword
     *
     * `Accounts.changePassword(oldPassword, newPassword, [callback])` changes the signed-in user's
     * password, and signs out that user's other clients.
     */
    changePassword(old: string | null, password: string, callback?: Callback): void {
      if (!accounts.userId())
        return void answering(callback)(new Error('Must be logged in to change password.'));
      const fault = passwordFault(password);
      if (fault) return refuse(fault, callback);
      call('changePassword', [old ? digestOf(old) : null, digestOf(password)], callback);
    },

    /**
     * ### Accounts.forgotPassword
     *
     * `Accounts.forgotPassword({ email }, [callback])` asks for a mail with a link that resets the
     * password. Look for it in the server's log.
     */
    forgotPassword(options: { email?: string }, callback?: Callback): void {
      if (!options.email) return refuse('Must pass options.email', callback);
      call('forgotPassword', [options], callback);
    },

    /**
     * ### Accounts.resetPassword
     *
     * `Accounts.resetPassword(token, newPassword, [callback])` sets a password with the token from a
     * reset or enrolment link, and signs in.
     */
    resetPassword(token: string, password: string, callback?: Callback): void {
      const fault = typeof token === 'string' ? passwordFault(password) : 'Token must be a string';
      if (fault) return refuse(fault, callback);
      signIn('resetPassword', [token, digestOf(password)], callback);
    },

    /**
     * ### Accounts.verifyEmail
     *
     * `Accounts.verifyEmail(token, [callback])` marks an address as verified, and signs in.
     */
    verifyEmail(token: string, callback?: Callback): void {
      if (!token) return refuse('Need to pass token', callback);
      signIn('verifyEmail', [token], callback);
    },
  };
  const createUserAsync = promisify(functions.createUser as () => void);
  Object.assign(accounts, functions, { createUserAsync, _hashPassword: digestOf });
  return {};
}
