/**
 * What the two engines in a page share: each start of the server gets a realm of its own, which is
 * watched while it runs. Once it is stopped, nothing is heard from it but the last of its writes.
 */
import type { ServerProgram } from '../build/types.ts';
import type { Socket } from '../meteor/host.ts';
import type { BrowserEngineEvents, EngineOptions } from './browser-engine.ts';
import type { Wire } from './channel/wire.ts';
import { Emitter } from './emitter.ts';
import type { Problem, ServerControl, ServerLaunch } from './engine.ts';
import { controlOf, NOT_RUNNING, RemoteServer, type ServerSurroundings } from './remote/server.ts';
import { HUNG, watch } from './remote/watchdog.ts';

export interface Realm {
  /** Closing it ends the realm. */
  wire: Wire;
  /** Needed where DDP takes another road than `wire`: settles once each write that a client has seen is here. */
  drain?(): Promise<void>;
  /** Settles if the realm ends by itself. */
  ended?: Promise<Problem>;
}

/** Aggregation is left out of a server that does not use it, until a shell does. */
const AGGREGATION = 'mongo-engine';
const USES_AGGREGATION = /aggregate|\$expr|\$jsonSchema|raw(Collection|Database)|,\s*\[\s*\{/;

export abstract class RealmEngine extends Emitter<BrowserEngineEvents> {
  readonly control: ServerControl;
  protected readonly options: EngineOptions;
  #running: { realm: Realm; server: RemoteServer; libraries: Set<string>; unwatch(): void } | null = null;
  /** Rises with each stop, so that a start which is still loading knows that it was overtaken. */
  #stops = 0;
  #stopped: Promise<void> = Promise.resolve();

  constructor(options: EngineOptions) {
    super();
    this.options = options;
    const control = controlOf(() => this.#running?.server ?? null);
    this.control = {
      ...control,
      evaluate: (code) => this.#provideFor(code).then(() => control.evaluate(code)),
      mongo: (input) => this.#provideFor(input).then(() => control.mongo(input)),
    };
  }

  /** Fetches what `program` needs, and gives the function that makes its realm. */
  protected abstract loadRealm(program: ServerProgram): Promise<() => Realm>;

  protected get server(): RemoteServer {
    if (!this.#running) throw new Error(NOT_RUNNING);
    return this.#running.server;
  }

  async start({ program, settings, database }: ServerLaunch): Promise<void> {
    const stopped = this.stop();
    const stops = this.#stops;
    const isCurrent = () => stops === this.#stops;
    const [makeRealm] = await Promise.all([this.loadRealm(program), stopped]);
    if (!isCurrent()) throw new Error('The server was stopped as it started.');

    const realm = makeRealm();
    const events: ServerSurroundings['events'] = {
      emit: (name, event) => (name === 'database' || isCurrent()) && this.emit(name, event as never),
    };
    const server = new RemoteServer(realm.wire, { ...this.options, events });
    const end = (problem: Problem) => {
      if (!isCurrent()) return;
      this.emit('problem', problem);
      void this.stop();
      this.emit('exit', undefined);
    };
    void realm.ended?.then(end);
    this.#running = {
      realm,
      server,
      libraries: new Set(program.libraries),
      unwatch: watch(server, () => end(HUNG)),
    };
    try {
      await server.start({ program, rootUrl: this.options.rootUrl, settings, database });
    } catch (error) {
      if (isCurrent()) await this.stop();
      throw error;
    }
  }

  async connect(): Promise<Socket> {
    return this.server.connect();
  }

  stop(): Promise<void> {
    const running = this.#running;
    this.#running = null;
    this.#stops++;
    if (running) {
      const close = () => running.server.channel.close('The server stopped before it could answer.');
      running.unwatch();
      if (running.realm.drain) this.#stopped = running.realm.drain().then(close, close);
      else close();
    }
    return this.#stopped;
  }

  online(): void {
    this.#running?.server.channel.tell('online', null);
  }

  async #provideFor(input: string): Promise<void> {
    const running = this.#running;
    if (!running || running.libraries.has(AGGREGATION) || !USES_AGGREGATION.test(input)) return;
    // Without it the input still runs, and its own error says what is missing.
    const script = await this.options.libraries.script(AGGREGATION, []).catch(() => null);
    if (script === null) return;
    running.libraries.add(AGGREGATION);
    running.server.channel.tell('provide', { name: AGGREGATION, script });
  }
}
