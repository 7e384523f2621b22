/** Stores a running app's data under the key of its step or project, as it changes. */
import type { LiveApp } from '../../runtime/engines/live-app.ts';
import type { DatabaseSnapshot } from '../../runtime/meteor/tools.ts';
import { toast } from '../ui/toasts.svelte.ts';
import { loadDatabase, saveDatabase } from './databases.ts';
import { progress } from './progress.ts';

export class DatabaseKeeper {
  readonly #app: LiveApp;
  #key: string | null = null;
  /** The latest data that is not stored yet, by key. One write is under way at a time. */
  readonly #waiting = new Map<string, DatabaseSnapshot>();
  readonly #unreadable = new Set<string>();
  #writing: Promise<void> | null = null;
  #warned = false;

  constructor(app: LiveApp) {
    this.#app = app;
    app.on('database', () => this.#store());
  }

  async load(key: string): Promise<DatabaseSnapshot | null> {
    await this.#writing;
    return loadDatabase(key).catch((error: Error) => {
      this.#unreadable.add(key);
      toast(`${error.message} It is left as it is, and the app starts with no data.`, { tone: 'error' });
      return null;
    });
  }

  /** From now on the app's data is this key's. `null` while the app is between two. */
  follow(key: string | null): void {
    this.#key = key;
    this.#store();
  }

  #store(): void {
    if (this.#key === null || this.#unreadable.has(this.#key)) return;
    this.#waiting.set(this.#key, this.#app.database());
    this.#writing ??= this.#drain();
  }

  async #drain(): Promise<void> {
    for (const [key, snapshot] of this.#waiting) {
      this.#waiting.delete(key);
      await saveDatabase(key, snapshot).catch(() => this.#warn());
    }
    this.#writing = null;
  }

  #warn(): void {
    if (this.#warned || progress.trouble) return;
    this.#warned = true;
    toast('The app’s database could not be stored, so a reload will lose its latest data.', {
      tone: 'warn',
    });
  }
}
