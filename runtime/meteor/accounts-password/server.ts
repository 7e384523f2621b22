import type { AccountsServer } from '../accounts-base/accounts-server.ts';
import type { User } from '../accounts-base/types.ts';
import { defaultServer } from '../ddp-server/default.ts';
import { asAsync } from '../meteor/maybe-async.ts';
import type { Document, FindOptions } from '../minimongo/types.ts';
import type { PackageExports, ServerApp } from '../package.ts';
import type { Password } from './digest.ts';
import { Directory } from './directory.ts';
import { MailedLinks, type SendArguments } from './mailed-links.ts';
import { createUserVerifyingEmail, passwordLogin, passwordMethods } from './methods.ts';
import { Passwords, type NewUserOptions } from './passwords.ts';
import { defaultTemplates } from './templates.ts';

export function install(app: ServerApp, installed: PackageExports): PackageExports {
  const classic = app.dialect === 'classic';
  const accounts = Object.assign(installed.Accounts as AccountsServer, {
    emailTemplates: defaultTemplates(),
  });
  const directory = new Directory(accounts);
  const passwords = new Passwords(accounts, directory, classic);
  const links = new MailedLinks(accounts, directory);
  const parts = { accounts, directory, passwords, links };
  accounts.registerLoginHandler('password', passwordLogin(parts));
  defaultServer().methods(passwordMethods(parts));

  const functions: Record<string, (...args: never[]) => unknown> = {
    createUser: passwords.createUser.bind(passwords),
    createUserVerifyingEmail: (options: NewUserOptions) => createUserVerifyingEmail(parts, options),
    setPassword: passwords.setPassword.bind(passwords),
    setUsername: directory.setUsername.bind(directory),
    addEmail: directory.addEmail.bind(directory),
    replaceEmail: directory.replaceEmail.bind(directory),
    removeEmail: directory.removeEmail.bind(directory),
    findUserByUsername: (name: string, options?: FindOptions) => directory.find('Username', name, options),
    findUserByEmail: (address: string, options?: FindOptions) => directory.find('Email', address, options),
    sendResetPasswordEmail: (...args: SendArguments) => links.send('resetPassword', ...args),
    sendEnrollmentEmail: (...args: SendArguments) => links.send('enrollAccount', ...args),
    sendVerificationEmail: (...args: SendArguments) => links.send('verifyEmail', ...args),
    generateResetToken: (userId: string, address?: string, reason?: string, extra?: Document) =>
      links.issue(reason === 'enrollAccount' ? reason : 'resetPassword', userId, address, extra),
    generateVerificationToken: (userId: string, address?: string, extra?: Document) =>
      links.issue('verifyEmail', userId, address, extra),
  };
  for (const [name, callable] of Object.entries(functions)) {
    Object.assign(accounts, { [name]: classic ? callable : asAsync(callable) });
  }
  // From release 3 on, those that got an `Async` name have no other, but for `createUser`.
  for (const name of ['createUser', 'setPassword', 'addEmail', 'replaceEmail']) {
    Object.assign(accounts, { [`${name}Async`]: asAsync(functions[name] as () => unknown) });
    if (!classic && name !== 'createUser') Reflect.deleteProperty(accounts, name);
  }
  Object.assign(accounts, {
    _checkPasswordAsync: (user: User, password: Password) => passwords.verify(user, password),
  });
  return {};
}
