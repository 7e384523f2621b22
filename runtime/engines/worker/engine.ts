/** The `worker` engine: each start of the server gets a new Web Worker, inside a sandboxed frame. */
import type { ServerProgram } from '../../build/types.ts';
import type { BrowserEngine, EngineOptions } from '../browser-engine.ts';
import { RealmEngine, type Realm } from '../realm-engine.ts';
import { SpareRealm } from '../spare-realm.ts';
import { Launcher } from './launcher.ts';

const LIBRARY = 'worker-server';

export class WorkerEngine extends RealmEngine implements BrowserEngine {
  readonly kind = 'worker';
  readonly #launcher = new Launcher();
  readonly #spare = new SpareRealm((script) => ({ wire: this.#launcher.launch(script) }));
  #isFresh = true;

  constructor(options: EngineOptions) {
    super(options);
    // `start` asks again, and reports a failure.
    this.#warmUp().catch(() => undefined);
  }

  prepare(): void {
    this.#spare.prepare();
  }

  async dispose(): Promise<void> {
    this.#isFresh = false;
    void this.stop();
    this.#spare.discard();
    this.#launcher.dispose();
    this.forgetListeners();
  }

  protected async loadRealm(program: ServerProgram): Promise<() => Realm> {
    this.#isFresh = false;
    const script = await this.options.libraries.script(LIBRARY, program.libraries);
    return () => this.#spare.take(script);
  }

  /** While the first program is still being fetched or built, starts the worker that most programs need. */
  async #warmUp(): Promise<void> {
    const nextTask = new Promise((done) => setTimeout(done));
    const [script] = await Promise.all([this.options.libraries.script(LIBRARY, []), nextTask]);
    if (this.#isFresh) this.#spare.prepare(script);
  }
}
