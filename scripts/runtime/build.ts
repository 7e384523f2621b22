/** The bundled runtime for whoever needs it. It is bundled again only when an input has changed. */
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { threadId } from 'node:worker_threads';
import { MANIFEST_FILE } from '../../runtime/build/disk-libraries.ts';
import { createLibrarySource } from '../../runtime/build/library-source.ts';
import type { LibrarySource } from '../../runtime/build/types.ts';
import { packagePath } from '../../runtime/cli/paths.ts';
import { bundleRuntime, type RuntimeBundle } from './bundle.ts';

const cacheFile = packagePath('.cache/runtime.json');

/** Covers the bundler's own code as well as what it read. */
function digestOf(inputs: string[]): string {
  const tools = ['scripts/runtime', 'runtime/build/compile'].flatMap((folder) =>
    readdirSync(packagePath(folder))
      .filter((name) => name.endsWith('.ts'))
      .map((name) => packagePath(`${folder}/${name}`)),
  );
  const hash = createHash('sha256');
  for (const path of [packagePath('package.json'), ...tools, ...inputs]) {
    hash.update(path).update(existsSync(path) ? readFileSync(path) : '');
  }
  return hash.digest('hex');
}

export async function runtimeBundle(): Promise<RuntimeBundle> {
  if (existsSync(cacheFile)) {
    const cached = JSON.parse(readFileSync(cacheFile, 'utf8')) as RuntimeBundle & { digest: string };
    if (cached.digest === digestOf(cached.inputs)) return cached;
  }
  const bundle = await bundleRuntime();
  // Test files run side by side, and none may read half a cache.
  const draft = `${cacheFile}.${process.pid}.${threadId}`;
  mkdirSync(packagePath('.cache'), { recursive: true });
  writeFileSync(draft, JSON.stringify({ ...bundle, digest: digestOf(bundle.inputs) }));
  renameSync(draft, cacheFile);
  return bundle;
}

/** The runtime as its source is now, for tests and benchmarks. It needs no `dist/`. */
export async function sourceLibraries(): Promise<LibrarySource> {
  const { manifest, files } = await runtimeBundle();
  return createLibrarySource(manifest, async (file) => files[file]!);
}

/** Writes what `diskLibraries` reads. */
export async function writeRuntime(folder: string): Promise<void> {
  const { manifest, files } = await runtimeBundle();
  mkdirSync(folder, { recursive: true });
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  writeFileSync(join(folder, MANIFEST_FILE), JSON.stringify(manifest));
}
