import type { PackageExports } from '../package.ts';
import { ReactiveVar } from './index.ts';

/** The same on both sides. Meteor lets `new` be left out. */
export function install(): PackageExports {
  return {
    ReactiveVar: new Proxy(ReactiveVar, { apply: (target, _this, args) => Reflect.construct(target, args) }),
  };
}
