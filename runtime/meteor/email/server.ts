import type { PackageExports } from '../package.ts';
import { Email } from './index.ts';

export function install(): PackageExports {
  return { Email };
}
