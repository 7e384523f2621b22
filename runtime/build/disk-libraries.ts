/** The prebundled runtime, read from disk on Node. */
import { readFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createLibrarySource, type LibraryManifest } from './library-source.ts';
import type { LibrarySource } from './types.ts';

export const MANIFEST_FILE = 'manifest.json';

/** This file is two levels down, as source and in `dist/cli/`. */
const builtFolder = () => join(fileURLToPath(import.meta.url), '../../../dist/runtime');

export function diskLibraries(folder = builtFolder()): LibrarySource {
  const manifest = JSON.parse(readFileSync(join(folder, MANIFEST_FILE), 'utf8')) as LibraryManifest;
  return createLibrarySource(manifest, (file) => readFile(join(folder, file), 'utf8'));
}
