/**
 * The methods by which clients write to a collection. They refuse everything unless the collection
 * has rules or the app has the `insecure` package, and one rule ends `insecure` for its collection.
 */
import { check, Match } from '../check/index.ts';
import type { MethodInvocation } from '../ddp-common/invocation.ts';
import { MeteorError } from '../meteor/error.ts';
import type { Document } from '../minimongo/types.ts';
import { isObject } from '../minimongo/values.ts';
import type { ServerApp } from '../package.ts';
import { applyWrite, type Operation, OPERATIONS } from './backend.ts';
import type { Collection } from './collection.ts';
import { MongoServerError } from './database/errors.ts';
import type { StoredCollection } from './database/stored-collection.ts';
import { requireIdSelector } from './ids.ts';
import { deny, validate } from './validate.ts';

type Method = (this: MethodInvocation, ...args: unknown[]) => Promise<unknown>;

export function mutationMethods(
  collection: Collection,
  documents: StoredCollection,
  app: ServerApp,
): Record<string, Method> {
  const define = (operation: Operation, method: string): Method =>
    async function (...args) {
      check(args, [Match.Any]);
      if (operation !== 'insert') requireIdSelector(args[0], method);
      else if (!isObject(args[0])) throw new MeteorError(400, 'Match failed');
      const needsId = operation === 'insert' && !Object.hasOwn(args[0] as Document, '_id');
      const newId = needsId ? collection._makeNewID() : undefined;

      const rules = collection._rules;
      if (rules.allow.length || rules.deny.length) {
        const write = { operation, method, userId: this.userId, args, newId };
        if (!(await validate(write, rules, documents))) return 0;
      } else if (app.packages.has('insecure')) {
        const session = this.connection?.id;
        if (session)
          app.host.notify({ kind: 'insecure-write', session, collection: documents.name, operation });
      } else deny();

      try {
        return applyWrite(documents, operation, needsId ? [{ ...(args[0] as Document), _id: newId }] : args);
      } catch (error) {
        throw error instanceof MongoServerError ? new MeteorError(409, String(error)) : error;
      }
    };

  const methods: Record<string, Method> = {};
  for (const operation of OPERATIONS) {
    for (const method of [`${operation}Async`, operation]) {
      methods[`/${documents.name}/${method}`] = define(operation, method);
    }
  }
  return methods;
}
