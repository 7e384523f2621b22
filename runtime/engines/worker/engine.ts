/** The `worker` engine: each start of the server gets a new Web Worker, inside a sandboxed frame. */
import type { ServerProgram } from '../../build/types.ts';
import type { BrowserEngine, EngineOptions } from '../browser-engine.ts';
import type { Wire } from '../channel/wire.ts';
import { RealmEngine, type Realm } from '../realm-engine.ts';
import { Launcher } from './launcher.ts';

const LIBRARY = 'worker-server';

export class WorkerEngine extends RealmEngine implements BrowserEngine {
  readonly kind = 'worker';
  readonly #launcher = new Launcher();
  /** A worker that has loaded the runtime and waits for a program. */
  #spare: { script: string; wire: Wire } | null = null;
  #lastScript: string | null = null;
  #isFresh = true;

  constructor(options: EngineOptions) {
    super(options);
    // `start` asks again, and reports a failure.
    this.#warmUp().catch(() => undefined);
  }

  prepare(): void {
    const script = this.#lastScript;
    if (script !== null) this.#spare ??= { script, wire: this.#launcher.launch(script) };
  }

  async dispose(): Promise<void> {
    this.#isFresh = false;
    void this.stop();
    this.#spare?.wire.close();
    this.#spare = this.#lastScript = null;
    this.#launcher.dispose();
    this.forgetListeners();
  }

  protected async loadRealm(program: ServerProgram): Promise<() => Realm> {
    this.#isFresh = false;
    const script = await this.options.libraries.script(LIBRARY, program.libraries);
    return () => {
      const spare = this.#spare;
      this.#spare = null;
      this.#lastScript = script;
      if (spare?.script === script) return spare;
      spare?.wire.close();
      return { wire: this.#launcher.launch(script) };
    };
  }

  /** While the first program is still being fetched or built, starts the worker that most programs need. */
  async #warmUp(): Promise<void> {
    const nextTask = new Promise((done) => setTimeout(done));
    const [script] = await Promise.all([this.options.libraries.script(LIBRARY, []), nextTask]);
    if (!this.#isFresh) return;
    this.#lastScript = script;
    this.prepare();
  }
}
