import type { PackageExports } from '../package.ts';
import { DDP } from './index.ts';

/** A server has no default connection, but can be the client of another. */
export function install(): PackageExports {
  return { DDP };
}
