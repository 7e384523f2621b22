import type { PackageExports } from '../package.ts';
import { check, Match } from './index.ts';

/** The same on both sides. */
export function install(): PackageExports {
  return { check, Match };
}
