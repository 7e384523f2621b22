/**
 * ## Meteor
 *
 * `import { Meteor } from 'meteor/meteor'`. Where the code is running, start-up, timers and errors.
 * Other packages add to it: methods, publications and subscriptions, and the signed-in user.
 */
import type { JsonObject } from '../host.ts';
import { promisify, wrapAsync } from './callbacks.ts';
import { currentMethod } from './current-method.ts';
import { bindEnvironment, EnvironmentVariable } from './environment.ts';
import { MeteorError } from './error.ts';
import { timers } from './timers.ts';
import { absoluteUrl } from './url.ts';

const sleep = (delay: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, delay));

export const Meteor = {
  /**
   * ### Meteor.isClient
   *
   * True in the browser.
   */
  isClient: false,

  /**
   * ### Meteor.isServer
   *
   * True on the server. Code behind this test is still sent to clients: keep secrets in `server/`.
   */
  isServer: false,

  isCordova: false,
  isDevelopment: true,
  isProduction: false,
  isModern: true,
  isTest: false,
  isAppTest: false,
  isPackageTest: false,
  gitCommitHash: undefined,

  /**
   * ### Meteor.release
   *
   * The release in `.meteor/release`, such as `METEOR@3.0.4`.
   */
  release: undefined as string | undefined,

  /**
   * ### Meteor.settings
   *
   * The JSON given with `--settings`. A client sees only `Meteor.settings.public`.
   */
  settings: { public: {} } as JsonObject,

  /**
   * ### Meteor.isAsyncCall
   *
   * `Meteor.isAsyncCall()` is true inside a method or stub that this side began with `callAsync`.
   */
  isAsyncCall: (): boolean => currentMethod.get()?._isFromCallAsync === true,

  /**
   * ### Meteor.startup
   *
   * `Meteor.startup(fn)` runs `fn` when all the app's files have loaded, or at once if they have. The
   * server waits for each async `fn` in turn before it accepts clients.
   */
  startup: (hook: () => unknown): void => void hook(),

  Error: MeteorError,
  EnvironmentVariable,
  bindEnvironment,
  absoluteUrl,
  promisify,
  wrapAsync,
  ...timers,
  sleep,
  _sleepForMs: sleep,
  _debug: (...values: unknown[]): void => console.log(...values),
};
