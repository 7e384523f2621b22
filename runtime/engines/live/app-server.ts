/**
 * One app's server, through all its restarts and on whichever engine. Its data is kept here, so it
 * outlives each of them. If an edit fails to start, the last code that did start is put back.
 */
import type { Build, LibrarySource, ProjectFiles } from '../../build/types.ts';
import type { JsonObject, Socket } from '../../meteor/host.ts';
import { DatabaseMirror } from '../../meteor/mongo/snapshot.ts';
import type { BrowserEngine, BrowserEngineEvents, EngineOptions } from '../browser-engine.ts';
import type { Dial } from '../channel/channel.ts';
import { Emitter } from '../emitter.ts';
import type { ServerControl, ServerLaunch } from '../engine.ts';
import { Latest } from '../latest.ts';
import type { AppStatus } from '../live-app.ts';
import { rootUrlAt } from '../remote/address.ts';
import { NOT_RUNNING } from '../remote/server.ts';
import { WorkerEngine } from '../worker/engine.ts';

type Code = Omit<ServerLaunch, 'database'>;

interface AppServerEvents extends BrowserEngineEvents {
  state: AppStatus['server'];
  /** New code is about to run, so the problems of the old are over. */
  replacing: undefined;
}

const FORWARDED = ['log', 'problem', 'notice', 'database', 'broken', 'file'] as const;

const identity = ({ program, settings }: Code) => program.hash + JSON.stringify(settings);

export class AppServer extends Emitter<AppServerEvents> {
  readonly engineOptions: EngineOptions;
  readonly #starts = new Latest();
  #engine: BrowserEngine;
  #data = new DatabaseMirror();
  /** The data that the engine's server was started with. Its last writes can come after a reset. */
  #written = this.#data;
  #stopped: Promise<unknown> = Promise.resolve();
  #state: AppStatus['server'] = 'idle';
  #publicFiles: ProjectFiles = new Map();
  #wanted: Code | null = null;
  #lastGood: Code | null = null;
  /** Whether the present start has reported why it failed. */
  #explained = false;

  constructor(port: number, libraries: LibrarySource, dial: Dial) {
    super();
    this.engineOptions = {
      libraries,
      dial,
      rootUrl: rootUrlAt(port),
      publicFile: (path) => this.#publicFiles.get(path),
    };
    this.#engine = this.#listenTo(new WorkerEngine(this.engineOptions));
  }

  get engine(): BrowserEngine {
    return this.#engine;
  }

  get data(): DatabaseMirror {
    return this.#data;
  }

  /** Ends the running app and forgets its code. The next starts with `data`. */
  retire(data: DatabaseMirror): void {
    this.#starts.cancel();
    this.#stop();
    this.#wanted = this.#lastGood = null;
    this.#data = data;
    this.#setState('starting');
  }

  /** Runs a build's server, unless that is running already. One that did not build changes nothing. Returns whether it restarts. */
  apply(files: ProjectFiles, build: Build, settings: JsonObject | null): boolean {
    this.#publicFiles = build.publicFiles;
    if (!build.server || !settings) {
      this.buildFailed();
      return false;
    }
    const code = { files, build, program: build.server, settings };
    if (this.#wanted && identity(code) === identity(this.#wanted) && this.#state !== 'failed') return false;
    this.#wanted = code;
    this.restart();
    return true;
  }

  /** The running server, if there is one, carries on. */
  buildFailed(): void {
    if (!this.#wanted) this.#setState('failed');
  }

  restart(data = this.#data): void {
    const wanted = this.#wanted;
    this.#stop();
    this.#data = data;
    if (!wanted) return;
    this.emit('replacing', undefined);
    void this.#starts.run(async (overtaken) => {
      this.#setState('starting');
      let started = await this.#start(wanted, overtaken);
      if (!started && !overtaken() && this.#lastGood && identity(this.#lastGood) !== identity(wanted)) {
        this.emit('log', {
          level: 'warn',
          text: '=> The server failed to start. Running its last good code.',
        });
        started = await this.#start(this.#lastGood, overtaken);
      }
      if (!overtaken()) this.#setState(started ? 'running' : 'failed');
    });
  }

  moveTo(engine: BrowserEngine): void {
    const old = this.#engine;
    this.#stop();
    void old.dispose();
    this.#engine = this.#listenTo(engine);
    this.restart();
  }

  settled(): Promise<void> {
    return this.#starts.settled();
  }

  /** Waits for a server that is starting, so that a client is back the moment that it is. */
  async connect(): Promise<Socket> {
    await this.settled();
    if (this.#state !== 'running') throw new Error(NOT_RUNNING);
    return this.#engine.connect();
  }

  /** The control channel of whichever server is up once `ready` has settled. */
  control(ready: () => Promise<void>): ServerControl {
    const control = () => ready().then(() => this.#engine.control);
    return {
      evaluate: async (code) => (await control()).evaluate(code),
      mongo: async (input) => (await control()).mongo(input),
      definitions: async () => (await control()).definitions(),
      subscriptions: async (session) => (await control()).subscriptions(session),
    };
  }

  dispose(): void {
    this.forgetListeners();
    this.retire(this.#data);
    void this.#engine.dispose();
  }

  #stop(): void {
    const stopping = this.#engine.stop();
    this.#stopped = this.#stopped.then(() => stopping);
  }

  async #start(code: Code, overtaken: () => boolean): Promise<boolean> {
    await this.#stopped;
    if (overtaken()) return false;
    this.#explained = false;
    this.#written = this.#data;
    try {
      await this.#engine.start({ ...code, database: this.#data.snapshot() });
      if (!overtaken()) this.#lastGood = code;
      return true;
    } catch (error) {
      if (!overtaken() && !this.#explained) {
        this.emit('problem', {
          kind: 'crash',
          side: 'server',
          message: `The server could not load. ${String(error)}`,
          place: null,
        });
      }
      return false;
    }
  }

  #listenTo(engine: BrowserEngine): BrowserEngine {
    engine.on('database', (changes) => this.#written.apply(changes));
    engine.on('problem', () => (this.#explained = true));
    engine.on('exit', () => this.#state === 'running' && this.#setState('failed'));
    for (const name of FORWARDED) engine.on(name, (event) => this.emit(name, event));
    return engine;
  }

  #setState(state: AppStatus['server']): void {
    if (state === this.#state) return;
    this.#state = state;
    this.emit('state', state);
  }
}
