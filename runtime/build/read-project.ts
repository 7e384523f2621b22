/** Reads a project from disk, on Node. Nothing from outside the folder gets in, by link or otherwise. */
import { readdir, readFile, realpath, stat } from 'node:fs/promises';
import { join, relative, sep } from 'node:path';
import { isIgnoredPath } from './ignored.ts';
import { isSecret } from './layout.ts';
import { encodingDoubt, toFileContent } from './text.ts';
import type { FileContent } from './types.ts';

const MB = 1024 * 1024;

export const PROJECT_LIMITS = { files: 10_000, fileBytes: 50 * MB, totalBytes: 200 * MB };

export interface ReadOptions {
  /** Hears of each link that was left out, and why. */
  onSkip?(path: string, reason: string): void;
  /** Hears of each text whose encoding had to be guessed. */
  onDoubt?(path: string, message: string): void;
  /** Files that it accepts keep their exact bytes, even when they are text. */
  keepBytes?(path: string): boolean;
}

/** Whether the real path `path` is `folder` or lies in it. */
export function isInside(folder: string, path: string): boolean {
  return path === folder || path.startsWith(folder.endsWith(sep) ? folder : folder + sep);
}

/** Gives the files of `dir` by POSIX path, sorted. Throws a plain message past `PROJECT_LIMITS`. */
export async function readProject(dir: string, options: ReadOptions = {}): Promise<Map<string, FileContent>> {
  const root = await realpath(dir).catch(() => null);
  if (root === null || !(await stat(root)).isDirectory()) throw new Error(`${dir} is not a folder.`);
  const files = new Map<string, FileContent>();
  let totalBytes = 0;

  function admit(path: string, size: number): void {
    const { files: maxFiles, fileBytes, totalBytes: maxBytes } = PROJECT_LIMITS;
    totalBytes += size;
    if (size > fileBytes)
      throw new Error(`${path} is larger than ${fileBytes / MB} MB, the limit for a file.`);
    if (totalBytes > maxBytes) throw new Error(`${dir} holds more than ${maxBytes / MB} MB, the limit.`);
    if (files.size >= maxFiles) throw new Error(`${dir} holds more than ${maxFiles} files, the limit.`);
  }

  async function readEntry(location: string, path: string, parents: string[]): Promise<void> {
    const real = await realpath(location);
    if (!isInside(root!, real)) return options.onSkip?.(path, 'it links to a place outside the app');
    if (parents.includes(real)) return options.onSkip?.(path, 'it links to a folder that holds it');
    const stats = await stat(real);
    const end = stats.isDirectory() ? '/' : '';
    if (isSecret(relative(root!, real).replaceAll(sep, '/') + end) && !isSecret(path + end)) {
      return options.onSkip?.(path, 'it links to what only the server may see');
    }
    if (stats.isDirectory()) return readFolder(real, `${path}/`, [...parents, real]);
    if (!stats.isFile()) return;
    admit(path, stats.size);
    const bytes = new Uint8Array(await readFile(real));
    const content = options.keepBytes?.(path) ? bytes : toFileContent(path, bytes);
    const doubt = typeof content === 'string' && options.onDoubt && encodingDoubt(bytes);
    if (doubt) options.onDoubt?.(path, doubt);
    files.set(path, content);
  }

  async function readFolder(folder: string, prefix: string, parents: string[]): Promise<void> {
    for (const name of (await readdir(folder)).sort()) {
      if (isIgnoredPath(prefix + name)) continue;
      await readEntry(join(folder, name), prefix + name, parents).catch((error: NodeJS.ErrnoException) => {
        // Editors make and remove files as they save, and leave links to nothing as locks.
        if (error.code !== 'ENOENT' && error.code !== 'ELOOP') throw error;
      });
    }
  }

  await readFolder(root, '', [root]);
  return files;
}
