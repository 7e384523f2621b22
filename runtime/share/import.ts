/** Finds the app in a zip or a folder as people really have it, and reads nothing that it leaves out. */
import { ignoredPart } from '../build/ignored.ts';
import { findPackage, listedPackages } from '../build/packages.ts';
import { encodingDoubt, toFileContent } from '../build/text.ts';
import type { FileContent, ProjectFiles } from '../build/types.ts';
import { checkCount, fileAndFolder, MAX_BYTES, safePath, ShareError, tooLarge } from './rules.ts';

export interface SourceFile {
  path: string;
  size: number;
  isLink?: boolean;
  read(): Promise<Uint8Array>;
}

export interface Skipped {
  /** A file, or a folder that stands for all in it. */
  path: string;
  reason: string;
}

export interface Imported {
  /** The name of the folder that held the app, if one did. */
  name: string | null;
  files: ProjectFiles;
  skipped: Skipped[];
  /** Listed in `.meteor/packages`, and not available here. */
  unavailable: string[];
  /** Texts that were not Unicode, so that their encoding was guessed. */
  guessed: string[];
}

/** A top folder with one of these names is part of the app, and not a wrapper around it. */
const APP_FOLDER = /^(?:client|server|imports|lib|public|private|\.meteor)\//;
const CLUTTER = /(?:^|\/)(?:Thumbs\.db|desktop\.ini|\._[^/]*)$/i;

/** The folder with the topmost `.meteor`; with none, whatever folders wrap all the files. */
function appRoot(paths: string[]): string {
  const roots = new Set(paths.flatMap((path) => /^(|.*?\/)\.meteor\//.exec(path)?.[1] ?? []));
  const depth = (root: string): number => root.split('/').length;
  const [first, second] = [...roots].sort((a, b) => depth(a) - depth(b));
  if (first !== undefined && second !== undefined && depth(first) === depth(second)) {
    throw new ShareError(
      `There is more than one Meteor app here: ${first} and ${second}. Import one at a time.`,
    );
  }
  let root = first ?? '';
  while (first === undefined) {
    const folder = /^[^/]+\//.exec(paths[0]?.slice(root.length) ?? '')?.[0];
    if (!folder || APP_FOLDER.test(folder) || !paths.every((path) => path.startsWith(root + folder))) break;
    root += folder;
  }
  return root;
}

export async function importProject(sources: SourceFile[]): Promise<Imported> {
  const skipped = new Map<string, string>();
  const candidates = new Map<string, SourceFile>();
  for (const source of sources) {
    const slashed = source.path.replaceAll('\\', '/');
    const ignored = ignoredPart(slashed) ?? (CLUTTER.test(slashed) ? slashed : null);
    const path = ignored ? null : safePath(slashed);
    if (ignored) skipped.set(ignored, 'made by a tool, and not part of the app');
    else if (!path) skipped.set(slashed, 'its path is too long, or leaves the project');
    else if (source.isLink) skipped.set(path, 'a link');
    else if (candidates.has(path)) skipped.set(path, 'a second file with this name');
    else candidates.set(path, source);
  }

  const root = appRoot([...candidates.keys()]);
  for (const path of candidates.keys()) {
    if (path.startsWith(root)) continue;
    skipped.set(path, "outside the app's folder");
    candidates.delete(path);
  }
  if (candidates.size === 0) throw new ShareError('There is no file of an app in it.');
  checkCount('This app', candidates.size);
  if ([...candidates.values()].reduce((sum, { size }) => sum + size, 0) > MAX_BYTES)
    throw tooLarge('This app');
  const both = fileAndFolder(new Set(candidates.keys()));
  if (both) throw new ShareError(`${both} is both a file and a folder.`);

  const files = new Map<string, FileContent>();
  const guessed: string[] = [];
  for (const [path, source] of candidates) {
    const bytes = await source.read();
    const content = toFileContent(path, bytes);
    files.set(path.slice(root.length), content);
    if (typeof content === 'string' && encodingDoubt(bytes)) guessed.push(path.slice(root.length));
  }
  return {
    name: root.split('/').at(-2) ?? null,
    files,
    guessed,
    skipped: Array.from(skipped, ([path, reason]) => ({
      path: path.startsWith(root) ? path.slice(root.length) : path,
      reason,
    })),
    unavailable: listedPackages(files).flatMap(({ name }) => (findPackage(name) ? [] : name)),
  };
}
