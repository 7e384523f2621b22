/**
 * Projects in IndexedDB, format 1. Each file is a record of its own, so an edit writes only what it
 * changed, and two tabs that edit different files never overwrite each other.
 */
import { openDB, type DBSchema, type IDBPDatabase } from 'idb';
import type { FileContent, ProjectFiles } from '../../runtime/build/types.ts';
import type { PeerApp } from '../../runtime/engines/live-app.ts';
import type { ProjectSettings } from './project.ts';

const NAME = 'bolide-playground';
const VERSION = 1;

export interface ProjectRecord extends ProjectSettings {
  id: string;
  savedAt: number;
}

export interface StoredProject extends ProjectRecord {
  files: ProjectFiles;
  peers: PeerApp[];
}

/** `null` deletes the file. */
export type FileChange = [path: string, content: FileContent | null];

interface Schema extends DBSchema {
  projects: { key: string; value: ProjectRecord };
  files: {
    key: [project: string, path: string];
    value: { project: string; path: string; content: FileContent };
  };
  /** The second apps of a project that came from a lesson. */
  peers: { key: string; value: PeerApp[] };
}

/** An array sorts after every string, so this covers each path of the project. */
const filesOf = (id: string): IDBKeyRange => IDBKeyRange.bound([id], [id, []]);

export class ProjectStore {
  readonly #database: IDBPDatabase<Schema>;

  private constructor(database: IDBPDatabase<Schema>) {
    this.#database = database;
  }

  /** Rejects when storage is denied, and with a `VersionError` when a newer release has upgraded it. */
  static async open(): Promise<ProjectStore> {
    const database = await openDB<Schema>(NAME, VERSION, {
      upgrade(created) {
        created.createObjectStore('projects', { keyPath: 'id' });
        created.createObjectStore('files', { keyPath: ['project', 'path'] });
        created.createObjectStore('peers');
      },
      blocking: (): void => database.close(),
    });
    return new ProjectStore(database);
  }

  /** The last one saved comes first. */
  async list(): Promise<ProjectRecord[]> {
    return (await this.#database.getAll('projects')).sort((a, b) => b.savedAt - a.savedAt);
  }

  async load(id: string): Promise<StoredProject | null> {
    const transaction = this.#database.transaction(['projects', 'files', 'peers']);
    const [record, files, peers = []] = await Promise.all([
      transaction.objectStore('projects').get(id),
      transaction.objectStore('files').getAll(filesOf(id)),
      transaction.objectStore('peers').get(id),
    ]);
    return record
      ? { ...record, peers, files: new Map(files.map(({ path, content }) => [path, content])) }
      : null;
  }

  /** All or nothing. It is handed to the browser before this returns, so it outlives a reload. */
  async save(record: ProjectRecord, changes: FileChange[], peers?: PeerApp[]): Promise<void> {
    const transaction = this.#database.transaction(['projects', 'files', 'peers'], 'readwrite');
    const files = transaction.objectStore('files');
    const writes = [
      transaction.objectStore('projects').put(record),
      peers && transaction.objectStore('peers').put(peers, record.id),
      ...changes.map(([path, content]) =>
        content === null ? files.delete([record.id, path]) : files.put({ project: record.id, path, content }),
      ),
    ];
    transaction.commit();
    await Promise.all([...writes, transaction.done]);
  }

  async remove(id: string): Promise<void> {
    const transaction = this.#database.transaction(['projects', 'files', 'peers'], 'readwrite');
    await Promise.all([
      transaction.objectStore('projects').delete(id),
      transaction.objectStore('files').delete(filesOf(id)),
      transaction.objectStore('peers').delete(id),
      transaction.done,
    ]);
  }

  close(): void {
    this.#database.close();
  }
}
