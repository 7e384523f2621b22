import type { PackageExports } from '../package.ts';
import { EJSON } from './index.ts';

/** The same on both sides. */
export function install(): PackageExports {
  return { EJSON };
}
