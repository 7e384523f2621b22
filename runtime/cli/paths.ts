import { fileURLToPath } from 'node:url';

/** A path inside Bolide's own folder. This file is two levels down, as source and in `dist/cli/`. */
export function packagePath(path: string): string {
  return fileURLToPath(new URL(`../../${path}`, import.meta.url));
}
