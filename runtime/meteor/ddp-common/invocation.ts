/** What is running on a client's behalf: a method, a stub or a publication. */
import type { ConnectionHandle } from '../meteor/current-method.ts';
import { EnvironmentVariable } from '../meteor/environment.ts';

export { currentMethod, type ConnectionHandle, type MethodInvocation } from '../meteor/current-method.ts';

export interface PublicationInvocation {
  userId: string | null;
  connection: ConnectionHandle;
}

export const currentPublication = new EnvironmentVariable<PublicationInvocation>();

export function checkUserId(userId: unknown): void {
  if (userId !== null && typeof userId !== 'string') {
    throw new Error(`setUserId must be called on string or null, not ${typeof userId}`);
  }
}

/** Adds methods or stubs to a table that has no prototype, so any name is safe. */
export function defineMethods<Handler>(
  table: Record<string, Handler>,
  methods: Record<string, Handler>,
): void {
  for (const [name, handler] of Object.entries(methods)) {
    if (typeof handler !== 'function') throw new Error(`Method '${name}' must be a function`);
    if (table[name]) throw new Error(`A method named '${name}' is already defined`);
    table[name] = handler;
  }
}

export function refuseCallback(args: unknown[]): void {
  if (typeof args.at(-1) === 'function') {
    throw new Error(
      "Meteor.callAsync() does not accept a callback. You should 'await' the result, or use .then().",
    );
  }
}
