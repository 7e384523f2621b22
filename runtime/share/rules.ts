/** What a project from outside, in a link, a zip or a folder, must keep to. */

/** A project that cannot be opened. The message says why, to a learner. */
export class ShareError extends Error {}

export const MAX_FILES = 2000;
export const MAX_BYTES = 20_000_000;
const MAX_PATH_LENGTH = 240;

export function tooLarge(what: string): ShareError {
  return new ShareError(`${what} unpacks to more than ${MAX_BYTES / 1e6} MB, which is the limit.`);
}

export function checkCount(what: string, files: number): void {
  if (files > MAX_FILES) throw new ShareError(`${what} has ${files} files, and the limit is ${MAX_FILES}.`);
}

/** With forward slashes and no `.` or empty parts; `null` for a path that would leave the project. */
export function safePath(path: string): string | null {
  const names = path.normalize('NFC').split(/[\\/]/);
  if (
    path.length > MAX_PATH_LENGTH ||
    names[0] === '' ||
    names.includes('..') ||
    /^[a-z]:|\p{Cc}/iu.test(path)
  )
    return null;
  return names.filter((name) => name !== '' && name !== '.').join('/') || null;
}

/** A path that is both a file and the folder of another, if there is one. */
export function fileAndFolder(paths: ReadonlySet<string>): string | undefined {
  for (const path of paths) {
    for (let slash = path.indexOf('/'); slash >= 0; slash = path.indexOf('/', slash + 1)) {
      if (paths.has(path.slice(0, slash))) return path.slice(0, slash);
    }
  }
  return undefined;
}
