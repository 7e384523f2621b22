/** Plain explanations of the slips that newcomers to Meteor often make. Backticks in them mark code. */
import { listedPackages, resolvePackages } from '../../../runtime/build/packages.ts';
import type { ProjectFiles } from '../../../runtime/build/types.ts';
import type { Side, SourcePlace } from '../../../runtime/meteor/host.ts';
import { nearest } from './nearest.ts';
import { publicationNames, templateNames } from './sources.ts';

export interface Slip {
  message: string;
  side: Side;
  place?: SourcePlace | null;
}

type Rule = (slip: Slip, files: ProjectFiles) => string | null | undefined | false;

const MAX_MESSAGE_LENGTH = 500;

/** The package that gives each of these names. */
const providers = new Map([
  ['Session', 'session'],
  ['ReactiveVar', 'reactive-var'],
  ['ReactiveDict', 'reactive-dict'],
  ['check', 'check'],
  ['Match', 'check'],
  ['Random', 'random'],
  ['EJSON', 'ejson'],
  ['Tracker', 'tracker'],
  ['Mongo', 'mongo'],
  ['Email', 'email'],
  ['Accounts', 'accounts-password'],
  ['DDPRateLimiter', 'ddp-rate-limiter'],
  ['loginButtons', 'accounts-ui'],
  ['Meteor.user', 'accounts-password'],
  ['Meteor.userId', 'accounts-password'],
  ['Meteor.loginWithPassword', 'accounts-password'],
]);

const undefinedName = (message: string) => /([\w$]+) is not defined/.exec(message)?.[1];
const missingTemplate = (message: string) => /No such template: '?([\w$-]+)/i.exec(message)?.[1];

const lineAt = (files: ProjectFiles, place?: SourcePlace | null): string[] => {
  const content = place && files.get(place.path);
  return typeof content === 'string'
    ? content.split('\n').slice(Math.max(0, place!.line - 2), place!.line)
    : [];
};

const synchronousCall: Rule = ({ message }) => {
  const name =
    /\b(findOne|insert|update|upsert|remove|fetch|count|forEach|map|createIndex|user)\b[^.]* is not available on the server/.exec(
      message,
    )?.[1];
  return (
    name &&
    `The server has to wait for its database. Write \`await\` and \`${name}Async(…)\` in place of \`${name}(…)\`, and make the function around it \`async\`.`
  );
};

const missingPackage: Rule = ({ message }, files) => {
  const imported = /['"]meteor\/([\w-]+)['"]/.exec(message)?.[1];
  const used =
    undefinedName(message) ??
    missingTemplate(message) ??
    /(Meteor\.\w+) is not a function/.exec(message)?.[1];
  const name = imported ?? providers.get(used ?? '');
  if (!name || !resolvePackages([name]).includes(name)) return null;
  if (listedPackages(files).some((listed) => listed.name === name)) return null;
  return `That comes from the \`${name}\` package, which this app has not added. Run \`meteor add ${name}\` in the terminal.`;
};

const wrongSide: Rule = ({ message, side }) => {
  const name = undefinedName(message);
  if (side === 'server' && name && ['Template', 'Session', 'Blaze', 'window', 'document'].includes(name)) {
    return `\`${name}\` exists only in the browser, and this code ran on the server. Move it to a file in \`client/\`.`;
  }
  return (
    side === 'client' &&
    /Meteor\.publish is not a function/.test(message) &&
    'Only the server can publish. Move this code to a file in `server/`.'
  );
};

const mistypedTemplate: Rule = ({ message, place }, files) => {
  const names = templateNames(files);
  const onLine =
    /undefined/.test(message) && /\b(helpers|events|onCreated|onRendered|onDestroyed)\b/.test(message);
  const name =
    missingTemplate(message) ??
    (onLine ? /Template\.([\w$]+)\./.exec(lineAt(files, place).at(-1) ?? '')?.[1] : undefined);
  if (!name) return null;
  if (names.includes(name))
    return `The template \`${name}\` has not been loaded. Import its HTML file before the code that uses it.`;
  const guess = nearest(name, names);
  return guess
    ? `No template is called \`${name}\`. Did you mean \`${guess}\`? Names must match exactly, capitals too.`
    : `No template is called \`${name}\`. Define it with \`<template name="${name}">\` in an HTML file.`;
};

const unknownPublication: Rule = ({ message }, files) => {
  const name = /Subscription '(.+?)' not found/.exec(message)?.[1];
  if (!name) return null;
  const guess = nearest(name, publicationNames(files));
  const remedy = guess ? `Did you mean \`${guess}\`?` : `Add \`Meteor.publish('${name}', …)\` on the server.`;
  return `The server publishes nothing called \`${name}\`. ${remedy}`;
};

const dataNotHereYet: Rule = ({ message, side, place }, files) =>
  side === 'client' &&
  /undefined/.test(message) &&
  lineAt(files, place).some((line) => line.includes('findOne(')) &&
  '`findOne` gives `undefined` until a subscription has brought the document. Check that the client subscribes, and write `?.` for the moment before the data arrives.';

const rules = [
  synchronousCall,
  wrongSide,
  missingPackage,
  mistypedTemplate,
  unknownPublication,
  dataNotHereYet,
];

/** `null` when there is nothing to add to the error's own message. */
export function explain(slip: Slip, files: ProjectFiles): string | null {
  const brief = { ...slip, message: slip.message.slice(0, MAX_MESSAGE_LENGTH) };
  for (const rule of rules) {
    const text = rule(brief, files);
    if (text) return text;
  }
  return null;
}
