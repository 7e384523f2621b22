/** Finds the file that a relative or absolute specifier names. No specifier leads out of the project. */

const EXTENSIONS = ['.js', '.json', '.mjs', '.cjs', '.jsx', '.ts', '.tsx', '.html', '.css'];

export function isPathSpecifier(specifier: string): boolean {
  return /^(?:\.{1,2}(?:\/|$)|\/)/.test(specifier);
}

/** The folder of a path: empty at the top of the project. */
export function folderOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf('/')));
}

/** The path that `specifier` spells when written in the file `from`, or `null` if it leaves the project. */
export function joinPath(from: string, specifier: string): string | null {
  const parts = specifier.startsWith('/') ? [] : from.split('/').slice(0, -1);
  for (const part of specifier.split('/')) {
    if (part === '..' && parts.pop() === undefined) return null;
    if (part !== '..' && part !== '.' && part !== '') parts.push(part);
  }
  return parts.join('/');
}

/** Tries the path as written, then with each extension, then as a folder with an index. */
export function resolvePath(
  from: string,
  specifier: string,
  exists: (path: string) => boolean,
): string | null {
  const path = joinPath(from, specifier);
  if (path === null) return null;
  const index = path ? `${path}/index` : 'index';
  const stems = /(?:^|\/)\.{0,2}$/.test(specifier) ? [index] : [path, index];
  const candidates = stems.flatMap((stem) => EXTENSIONS.map((extension) => stem + extension));
  // TypeScript has its own files imported as `.js`.
  return [path, ...candidates, path.replace(/\.js$/, '.ts')].find(exists) ?? null;
}
