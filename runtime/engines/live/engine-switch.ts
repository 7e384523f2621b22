/**
 * Moves an app between engines. It keeps running on the old one until the new one is ready, and
 * whatever goes wrong with a WebContainer, then or later, ends on `worker` with a cause and a remedy.
 */
import type { BrowserEngine, Fallback } from '../browser-engine.ts';
import { Latest } from '../latest.ts';
import type { AppStatus, BrowserEngineKind } from '../live-app.ts';
import type { OpenOptions } from '../webcontainer/open.ts';
import { WorkerEngine } from '../worker/engine.ts';
import type { AppServer } from './app-server.ts';

export interface SwitchOwner {
  server: AppServer;
  apiKey: string | undefined;
  tools: OpenOptions['tools'];
  report(change: Partial<AppStatus>): void;
  /** The server has a new engine. */
  moved(): void;
}

const NOT_FETCHED: Fallback = {
  cause: 'The WebContainer engine could not be downloaded from this site.',
  remedy: 'Check your connection, reload the page and choose it again.',
};

export class EngineSwitch {
  readonly #owner: SwitchOwner;
  readonly #moves = new Latest();
  #opening: AbortController | null = null;

  constructor(owner: SwitchOwner) {
    this.#owner = owner;
    owner.server.on('broken', (fallback) => {
      this.cancel();
      this.#useWorker(fallback);
    });
  }

  choose(kind: BrowserEngineKind): Promise<void> {
    const { server, report } = this.#owner;
    if (kind === 'worker') {
      this.cancel();
      this.#useWorker(null);
    } else if (server.engine.kind === 'worker' && !this.#opening) {
      const { signal } = (this.#opening = new AbortController());
      void this.#moves.run(async () => {
        report({ engine: kind, progress: 'Loading the WebContainer engine', fallback: null });
        const opened = await this.#open(signal);
        if (signal.aborted) return 'kind' in opened ? opened.dispose() : undefined;
        this.#opening = null;
        if (!('kind' in opened)) return this.#useWorker(opened);
        this.#use(opened);
        report({ progress: null });
      });
    }
    return this.settled();
  }

  settled(): Promise<void> {
    return this.#moves.settled();
  }

  cancel(): void {
    this.#opening?.abort();
    this.#opening = null;
    this.#moves.cancel();
  }

  async #open(signal: AbortSignal): Promise<BrowserEngine | Fallback> {
    const { server, apiKey, tools, report } = this.#owner;
    const loaded = await import('../webcontainer/open.ts').catch(() => null);
    if (!loaded) return NOT_FETCHED;
    const progress = (text: string) => void (signal.aborted || report({ progress: text }));
    return loaded.openWebContainer({ ...server.engineOptions, apiKey, tools, signal, progress });
  }

  #useWorker(fallback: Fallback | null): void {
    const { server, report } = this.#owner;
    if (server.engine.kind !== 'worker') this.#use(new WorkerEngine(server.engineOptions));
    report({ engine: 'worker', progress: null, fallback });
  }

  #use(engine: BrowserEngine): void {
    this.#owner.server.moveTo(engine);
    this.#owner.moved();
  }
}
