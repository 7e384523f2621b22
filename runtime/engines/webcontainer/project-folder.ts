/**
 * Keeps a folder in the container equal to the project, both ways. Writes and scans take turns in
 * one queue, so the page's own writes, which `fs.watch` also reports, are never taken for the shell's.
 */
import type { FileSystemAPI, IFSWatcher } from '@webcontainer/api';
import { isIgnoredPath } from '../../build/ignored.ts';
import { toFileContent } from '../../build/text.ts';
import type { FileContent, ProjectFiles } from '../../build/types.ts';
import { MAX_BYTES, MAX_FILES } from '../../share/rules.ts';
import { changedPaths, sameContent } from '../changes.ts';

/** A command's writes come in a burst, and a file is empty for a moment as it is written. */
const SETTLE_MS = 60;

export interface FolderOwner {
  changed(path: string, content: FileContent | null): void;
  /** A file could not be copied, one way or the other. */
  skipped(path: string, reason: string): void;
}

const parentOf = (path: string) => path.slice(0, Math.max(0, path.lastIndexOf('/')));
const isUnder = (path: string, folder: string) =>
  folder === '' || path === folder || path.startsWith(`${folder}/`);

export class ProjectFolder {
  readonly #fs: FileSystemAPI;
  readonly #root: string;
  readonly #owner: FolderOwner;
  readonly #watcher: IFSWatcher;
  /** What the folder held when last written or read. */
  readonly #onDisk = new Map<string, FileContent>();
  readonly #touched = new Set<string>();
  /** What the page gave last. Only its changes are written, so it cannot undo what it has not seen. */
  #given: ProjectFiles = new Map();
  #queue = Promise.resolve();
  #timer: ReturnType<typeof setTimeout> | undefined;

  /** `root` exists, and is empty. */
  constructor(fs: FileSystemAPI, root: string, owner: FolderOwner) {
    this.#fs = fs;
    this.#root = root;
    this.#owner = owner;
    this.#watcher = fs.watch(root, { recursive: true }, (_, name) => {
      const path = typeof name === 'string' ? name : new TextDecoder().decode(name);
      if (isIgnoredPath(path)) return;
      this.#touched.add(path);
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => this.#scanTouched(), SETTLE_MS);
    });
  }

  write(files: ProjectFiles): void {
    // Deletions first, since a file may take the place of a folder.
    const paths = changedPaths(this.#given, files).sort(
      (a, b) => Number(files.has(a)) - Number(files.has(b)),
    );
    this.#given = files;
    for (const path of paths) this.#enqueue(path, () => this.#put(path, files.get(path)));
  }

  /** Settles when all that was given has been written. */
  written(): Promise<void> {
    return this.#queue;
  }

  close(): void {
    clearTimeout(this.#timer);
    this.#watcher.close();
  }

  #enqueue(path: string, work: () => Promise<void>): void {
    this.#queue = this.#queue.then(work).catch((error: unknown) => this.#owner.skipped(path, String(error)));
  }

  async #put(path: string, content: FileContent | undefined): Promise<void> {
    if (sameContent(this.#onDisk.get(path), content)) return;
    if (path.split('/').some((part) => part === '' || part === '.' || part === '..'))
      throw new Error('It is not a plain path.');
    if (content === undefined) return this.#remove(path);
    await this.#fs.mkdir(`${this.#root}/${parentOf(path)}`, { recursive: true });
    await this.#fs.writeFile(`${this.#root}/${path}`, content);
    // As it will be read back.
    this.#onDisk.set(
      path,
      toFileContent(path, typeof content === 'string' ? new TextEncoder().encode(content) : content),
    );
  }

  async #remove(path: string): Promise<void> {
    this.#onDisk.delete(path);
    for (let gone = path; gone !== ''; gone = parentOf(gone)) {
      await this.#fs.rm(`${this.#root}/${gone}`, { force: true, recursive: true });
      if ((await this.#fs.readdir(`${this.#root}/${parentOf(gone)}`).catch(() => [])).length > 0) return;
    }
  }

  #scanTouched(): void {
    for (const touched of this.#touched) {
      this.#enqueue(touched, async () => {
        const found = new Set<string>();
        await this.#scan(touched, found);
        for (const path of this.#onDisk.keys()) {
          if (!isUnder(path, touched) || found.has(path)) continue;
          this.#onDisk.delete(path);
          this.#owner.changed(path, null);
        }
      });
    }
    this.#touched.clear();
  }

  /** There is no `stat`: a path that cannot be read as a file is tried as a folder. */
  async #scan(path: string, found: Set<string>): Promise<void> {
    const bytes = await this.#fs.readFile(`${this.#root}/${path}`).catch(() => null);
    if (!bytes) {
      for (const entry of await this.#fs
        .readdir(`${this.#root}/${path}`, { withFileTypes: true })
        .catch(() => [])) {
        const inner = path === '' ? entry.name : `${path}/${entry.name}`;
        // A link could lead back to its own folder.
        if (!isIgnoredPath(inner) && (entry.isFile() || entry.isDirectory())) await this.#scan(inner, found);
      }
      return;
    }
    found.add(path);
    if (bytes.length > MAX_BYTES) return this.#owner.skipped(path, 'It is too large.');
    if (!this.#onDisk.has(path) && this.#onDisk.size >= MAX_FILES)
      return this.#owner.skipped(path, 'The project has too many files.');
    const content = toFileContent(path, bytes);
    if (sameContent(this.#onDisk.get(path), content)) return;
    this.#onDisk.set(path, content);
    this.#owner.changed(path, content);
  }
}
