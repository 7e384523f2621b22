/** Stores a running app's data under the step that it belongs to, as it changes. */
import type { LiveApp } from '../../runtime/engines/live-app.ts';
import type { DatabaseSnapshot } from '../../runtime/meteor/tools.ts';
import { toast } from '../ui/toasts.svelte.ts';
import { loadDatabase, saveDatabase } from './databases.ts';
import { progress } from './progress.ts';

export class DatabaseKeeper {
  readonly #app: LiveApp;
  #step: string | null = null;
  /** The latest data that is not stored yet, by step. One write is under way at a time. */
  readonly #waiting = new Map<string, DatabaseSnapshot>();
  readonly #unreadable = new Set<string>();
  #writing: Promise<void> | null = null;
  #warned = false;

  constructor(app: LiveApp) {
    this.#app = app;
    app.on('database', () => this.#store());
  }

  async load(step: string): Promise<DatabaseSnapshot | null> {
    await this.#writing;
    return loadDatabase(step).catch((error: Error) => {
      this.#unreadable.add(step);
      toast(`${error.message} It is left as it is, and this step starts with no data.`, { tone: 'error' });
      return null;
    });
  }

  /** From now on the app's data is this step's. `null` while the app is between steps. */
  follow(step: string | null): void {
    this.#step = step;
    this.#store();
  }

  #store(): void {
    if (this.#step === null || this.#unreadable.has(this.#step)) return;
    this.#waiting.set(this.#step, this.#app.database());
    this.#writing ??= this.#drain();
  }

  async #drain(): Promise<void> {
    for (const [step, snapshot] of this.#waiting) {
      this.#waiting.delete(step);
      await saveDatabase(step, snapshot).catch(() => this.#warn());
    }
    this.#writing = null;
  }

  #warn(): void {
    if (this.#warned || progress.trouble) return;
    this.#warned = true;
    toast('The app’s database could not be stored, so a reload will reset it. Your code is safe.', {
      tone: 'warn',
    });
  }
}
