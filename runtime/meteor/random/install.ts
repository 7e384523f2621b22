import type { PackageExports } from '../package.ts';
import { Random } from './index.ts';

/** The same on both sides. */
export function install(): PackageExports {
  return { Random };
}
