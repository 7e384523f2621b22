/**
 * ## Session
 *
 * `import { Session } from 'meteor/session'`. One `ReactiveDict` for the whole client. It survives a
 * hot code push, but not the browser's reload button, and no other client sees it.
 *
 * ### Session.set
 *
 * `Session.set(key, value)` stores a copy of an EJSON value, and reruns whatever read the key.
 *
 * ### Session.setDefault
 *
 * `Session.setDefault(key, value)` sets a key that has no value yet, so a hot code push does not reset it.
 *
 * ### Session.get
 *
 * `Session.get(key)` returns a copy of the value, and depends on the key.
 *
 * ### Session.equals
 *
 * `Session.equals(key, scalar)` compares. Its caller reruns only when the answer changes.
 */
import type { PackageExports } from '../package.ts';
import { ReactiveDict } from '../reactive-dict/index.ts';

export function install(): PackageExports {
  return { Session: new ReactiveDict('session') };
}
