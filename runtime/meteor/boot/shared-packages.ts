/** The packages that install alike on both sides. */
import { install as check } from '../check/install.ts';
import { fromBase64, toBase64 } from '../ejson/base64.ts';
import { install as ejson } from '../ejson/install.ts';
import type { ClientApp, PackageExports, ServerApp } from '../package.ts';
import { install as random } from '../random/install.ts';
import { install as reactiveDict } from '../reactive-dict/install.ts';
import { install as reactiveVar } from '../reactive-var/install.ts';
import { install as tracker } from '../tracker/install.ts';
import { Log } from './log.ts';
import type { PackageRow } from './realm.ts';

const Base64 = {
  encode: (data: string | Uint8Array) => (typeof data === 'string' ? btoa(data) : toBase64(data)),
  decode: fromBase64,
  newBinary: (length: number) => new Uint8Array(length),
};

function underscore(app: ClientApp | ServerApp): PackageExports {
  const _ = app.library('underscore');
  return _ ? { _ } : {};
}

export const sharedPackages: PackageRow<ClientApp | ServerApp>[] = [
  [['tracker', 'deps'], tracker],
  [['base64'], () => ({ Base64 })],
  [['ejson'], ejson],
  [['random'], random],
  [['check'], check],
  [['reactive-var'], reactiveVar],
  [['reactive-dict'], reactiveDict],
  [['underscore'], underscore],
  [['sha'], (app) => ({ ...(app.library('sha') as PackageExports | undefined) })],
  [['fetch'], () => ({ fetch: fetch.bind(globalThis), Headers, Request, Response })],
  [['logging'], () => ({ Log })],
  [['promise'], () => ({ Promise })],
  [['url'], () => ({ URL, URLSearchParams })],
];
