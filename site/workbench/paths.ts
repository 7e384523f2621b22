/** A project's paths as a tree, and the rules for naming and moving them. */

export interface TreeRow {
  path: string;
  name: string;
  depth: number;
  folder: boolean;
}

const MAX_PATH_LENGTH = 240;

export const baseName = (path: string): string => path.slice(path.lastIndexOf('/') + 1);

/** With its trailing slash, or empty at the top. */
export const folderOf = (path: string): string => path.slice(0, path.lastIndexOf('/') + 1);

/** True for `root` itself, and for all that it holds. */
export const isWithin = (path: string, root: string): boolean => path === root || path.startsWith(`${root}/`);

/** Folders come before files, and dotted names after plain ones. */
function compare(one: string[], other: string[]): number {
  const at = one.findIndex((name, index) => name !== other[index]);
  const rank = (names: string[]) => (at === names.length - 1 ? 2 : 0) + (names[at]?.startsWith('.') ? 1 : 0);
  return rank(one) - rank(other) || ((one[at] ?? '') < (other[at] ?? '') ? -1 : 1);
}

/** The rows of a file tree, top to bottom, without those inside `closed` folders. */
export function treeRows(paths: Iterable<string>, closed: ReadonlySet<string>): TreeRow[] {
  const rows = new Map<string, TreeRow>();
  for (const names of Array.from(paths, (path) => path.split('/')).sort(compare)) {
    for (const [depth, name] of names.entries()) {
      const path = names.slice(0, depth + 1).join('/');
      rows.set(path, { path, name, depth, folder: depth < names.length - 1 });
      if (closed.has(path)) break;
    }
  }
  return [...rows.values()];
}

/** A path as typed, in the form that a project keeps. */
export function tidyPath(typed: string): string {
  const names = typed.split(/[\\/]/).map((name) => name.trim());
  return names.filter((name) => name !== '' && name !== '.').join('/');
}

/** Why a file or folder cannot take `path` beside the files `taken`, or `null` if it can. */
export function pathProblem(path: string, taken: Iterable<string>): string | null {
  if (path === '') return 'Give it a name.';
  if (path.length > MAX_PATH_LENGTH) return `A path can have at most ${MAX_PATH_LENGTH} characters.`;
  if (path.split('/').includes('..')) return 'A path cannot leave the project with “..”.';
  if (/[<>:"|?*\p{Cc}]/u.test(path)) return 'A name cannot hold any of < > : " | ? *';
  for (const other of taken) {
    // Names that differ only in case are one file on macOS and Windows.
    const [mine, theirs] = [path.toLowerCase(), other.toLowerCase()];
    if (isWithin(theirs, mine)) return `${other.slice(0, path.length)} already exists.`;
    if (isWithin(mine, theirs)) return `${other} is a file, so it cannot hold others.`;
  }
  return null;
}

/** Why the file or folder `from` cannot become `to`, or `null` if it can. */
export function moveProblem(from: string, to: string, paths: Iterable<string>): string | null {
  return pathProblem(
    to,
    [...paths].filter((path) => !isWithin(path, from)),
  );
}
