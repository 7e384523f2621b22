/** The `worker` engine: each start of the server gets a new Web Worker, inside a sandboxed frame. */
import type { Socket } from '../../meteor/host.ts';
import type { BrowserEngine, BrowserEngineEvents, EngineOptions } from '../browser-engine.ts';
import type { Wire } from '../channel/wire.ts';
import { Emitter } from '../emitter.ts';
import type { ServerControl, ServerLaunch } from '../engine.ts';
import { controlOf, NOT_RUNNING, RemoteServer } from '../remote/server.ts';
import { HUNG, watch } from '../remote/watchdog.ts';
import { Launcher } from './launcher.ts';

export const WORKER_LIBRARY = 'worker-server';

/** Aggregation is left out of a server that does not use it, until a shell does. */
const AGGREGATION = 'mongo-engine';
const USES_AGGREGATION = /aggregate|\$expr|\$jsonSchema|raw(Collection|Database)|\[\s*\{\s*['"]?\$/;

export class WorkerEngine extends Emitter<BrowserEngineEvents> implements BrowserEngine {
  readonly kind = 'worker';
  readonly control: ServerControl;
  readonly #options: EngineOptions;
  readonly #launcher = new Launcher();
  #running: { server: RemoteServer; libraries: Set<string>; unwatch(): void } | null = null;
  /** A worker that has loaded the runtime and waits for a program. */
  #spare: { script: string; wire: Wire } | null = null;
  #lastScript: string | null = null;
  /** Rises with each stop, so that a start which is still loading knows that it was overtaken. */
  #stops = 0;

  constructor(options: EngineOptions) {
    super();
    this.#options = options;
    const control = controlOf(() => this.#running?.server ?? null);
    this.control = {
      ...control,
      evaluate: (code) => this.#provideFor(code).then(() => control.evaluate(code)),
      mongo: (input) => this.#provideFor(input).then(() => control.mongo(input)),
    };
    // Only to begin the download. `start` asks again, and reports a failure.
    options.libraries.script(WORKER_LIBRARY, []).catch(() => undefined);
  }

  async start({ program, settings, database }: ServerLaunch): Promise<void> {
    this.stop();
    const stops = this.#stops;
    const { libraries, rootUrl } = this.#options;
    const script = await libraries.script(WORKER_LIBRARY, program.libraries);
    if (stops !== this.#stops) throw new Error('The server was stopped as it started.');
    const server = new RemoteServer(this.#takeWorker(script), { ...this.#options, events: this });
    const unwatch = watch(server, () => {
      this.emit('problem', HUNG);
      this.stop();
      this.emit('exit', undefined);
    });
    this.#running = { server, libraries: new Set(program.libraries), unwatch };
    try {
      await server.start({ program, rootUrl, settings, database });
    } catch (error) {
      if (stops === this.#stops) this.stop();
      throw error;
    }
  }

  async connect(): Promise<Socket> {
    if (!this.#running) throw new Error(NOT_RUNNING);
    return this.#running.server.connect();
  }

  stop(): void {
    this.#stops++;
    this.#running?.unwatch();
    this.#running?.server.channel.close('The server stopped before it could answer.');
    this.#running = null;
  }

  online(): void {
    this.#running?.server.channel.tell('online', null);
  }

  prepare(): void {
    const script = this.#lastScript;
    if (script !== null) this.#spare ??= { script, wire: this.#launcher.launch(script) };
  }

  async dispose(): Promise<void> {
    this.stop();
    this.#spare?.wire.close();
    this.#spare = this.#lastScript = null;
    this.#launcher.dispose();
    this.forgetListeners();
  }

  #takeWorker(script: string): Wire {
    const spare = this.#spare;
    this.#spare = null;
    this.#lastScript = script;
    if (spare?.script === script) return spare.wire;
    spare?.wire.close();
    return this.#launcher.launch(script);
  }

  async #provideFor(input: string): Promise<void> {
    const running = this.#running;
    if (!running || running.libraries.has(AGGREGATION) || !USES_AGGREGATION.test(input)) return;
    // Without it the input still runs, and its own error says what is missing.
    const script = await this.#options.libraries.script(AGGREGATION, []).catch(() => null);
    if (script === null) return;
    running.libraries.add(AGGREGATION);
    running.server.channel.tell('provide', { name: AGGREGATION, script });
  }
}
