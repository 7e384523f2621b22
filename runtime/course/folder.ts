/** Reads a course's folder whole, and gathers what is wrong in it. */
import { readdir, readFile, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { encodingDoubt, toFileContent } from '../build/text.ts';
import type { FileContent, ProjectFiles } from '../build/types.ts';

/** Notes a problem at a line of a file, by its path in the course. */
export type Report = (file: string, line: number, message: string) => void;

const MAX_FILE_BYTES = 10 * 1024 * 1024;

/** Links are followed, so a link to a folder above it would otherwise never end. */
const MAX_DEPTH = 24;

/** What tools, editors and file managers leave behind. */
const litter = /(^|\/)(node_modules|\.git|__MACOSX|\.DS_Store|Thumbs\.db|\.meteor\/local)$|(~|\.swp)$/;

/** Every file under `dir`, by POSIX path, in order of path. */
export async function readFolder(dir: string, report: Report, warn: Report): Promise<ProjectFiles> {
  const files: [string, FileContent][] = [];

  async function read(path: string, depth: number): Promise<void> {
    if (litter.test(path)) return;
    const location = join(dir, path);
    try {
      const entry = await stat(location);
      if (entry.isDirectory()) {
        if (depth > MAX_DEPTH) return report(path, 1, `Folders may nest ${MAX_DEPTH} deep at most.`);
        const names = await readdir(location);
        await Promise.all(names.map((name) => read(path ? `${path}/${name}` : name, depth + 1)));
      } else if (entry.size > MAX_FILE_BYTES) {
        report(path, 1, `A file in a course may be ${MAX_FILE_BYTES / 1024 / 1024} MB at most.`);
      } else if (entry.isFile()) {
        const bytes = await readFile(location);
        const content = toFileContent(path, bytes);
        const doubt = typeof content === 'string' && encodingDoubt(bytes);
        if (doubt) warn(path, 1, doubt);
        files.push([path, content]);
      }
    } catch (error) {
      report(path || '.', 1, `It could not be read: ${(error as Error).message}`);
    }
  }

  await read('', 0);
  return sortedByPath(files);
}

export function sortedByPath(files: Iterable<[string, FileContent]>): ProjectFiles {
  return new Map([...files].sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** The files inside `folder`, by path from there. */
export function filesIn(files: ProjectFiles, folder: string): ProjectFiles {
  const inside = new Map<string, FileContent>();
  for (const [path, content] of files) {
    if (path.startsWith(`${folder}/`)) inside.set(path.slice(folder.length + 1), content);
  }
  return inside;
}

/** The names of the folders at the top. */
export function foldersOf(files: ProjectFiles): string[] {
  const nested = [...files.keys()].filter((path) => path.includes('/'));
  return [...new Set(nested.map((path) => path.slice(0, path.indexOf('/'))))];
}

export function textOf(files: ProjectFiles | null, path: string): string | null {
  const content = files?.get(path);
  return typeof content === 'string' ? content : null;
}
