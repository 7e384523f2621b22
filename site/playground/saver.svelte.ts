/** Keeps the open project stored, and in step with any other tab that has it open. */
import type { ProjectFiles } from '../../runtime/build/types.ts';
import type { PeerApp } from '../../runtime/engines/live-app.ts';
import { changedPaths } from '../../runtime/engines/changes.ts';
import type { ProjectSettings } from './project.ts';
import { ProjectStore, type FileChange } from './store.ts';

export type Trouble = 'denied' | 'full' | 'newer';

/** What a tab tells the others after it has stored something. */
type News = { id: string; name: string; changes: FileChange[] } | { id: string; removed: true };

interface Listener {
  changedElsewhere(name: string, changes: FileChange[]): void;
  removedElsewhere(): void;
}

export class Saver {
  /** Why work is not being stored, if it is not. */
  trouble = $state<Trouble | null>(null);
  /** `null` when storage cannot be used. */
  readonly opened: Promise<ProjectStore | null>;

  #store: ProjectStore | null = null;
  #id: string | null = null;
  /** What storage holds of the project. `null` when that is not known, so that the next save writes it all. */
  #stored: ProjectFiles | null = null;
  #everStored = new Set<string>();
  readonly #tabs = new BroadcastChannel('bolide-playground');

  constructor(listener: Listener) {
    this.opened = ProjectStore.open().then(
      (store) => (this.#store = store),
      (error: Error) => ((this.trouble = error.name === 'VersionError' ? 'newer' : 'denied'), null),
    );
    this.#tabs.onmessage = ({ data: news }: MessageEvent<News>) => {
      if (news.id !== this.#id) return;
      if ('removed' in news) return listener.removedElsewhere();
      this.#stored &&= withChanges(this.#stored, news.changes);
      listener.changedElsewhere(news.name, news.changes);
    };
  }

  /** From now on `save` is for this project, of which storage holds `stored`. */
  follow(id: string | null, stored: ProjectFiles | null = null): void {
    this.#id = id;
    this.#stored = stored;
    this.#everStored = new Set(stored?.keys());
  }

  save(settings: ProjectSettings, files: ProjectFiles, peers: PeerApp[]): void {
    const [store, id, stored] = [this.#store, this.#id, this.#stored];
    if (!store || id === null) return;
    for (const path of files.keys()) this.#everStored.add(path);
    const paths = stored ? changedPaths(stored, files) : [...this.#everStored];
    const changes = paths.map((path): FileChange => [path, files.get(path) ?? null]);
    this.#stored = files;
    this.#tabs.postMessage({ id, name: settings.name, changes } satisfies News);
    store.save({ ...settings, id, savedAt: Date.now() }, changes, stored ? undefined : peers).then(
      () => stored || (this.trouble = null),
      (error: Error) => {
        if (id === this.#id) this.#stored = null;
        this.trouble = error?.name === 'QuotaExceededError' ? 'full' : 'denied';
      },
    );
  }

  async remove(id: string): Promise<void> {
    await this.#store?.remove(id);
    this.#tabs.postMessage({ id, removed: true } satisfies News);
  }

  dispose(): void {
    this.follow(null);
    this.#tabs.close();
    void this.opened.then((store) => store?.close());
  }
}

export function withChanges(files: ProjectFiles, changes: FileChange[]): ProjectFiles {
  const changed = new Map(files);
  for (const [path, content] of changes) {
    if (content === null) changed.delete(path);
    else changed.set(path, content);
  }
  return changed;
}
