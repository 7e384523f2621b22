/** Keeps one app's server running: through edits, crashes and hangs, and always on the same data. */
import type { Socket } from '../../../meteor/host.ts';
import type { Visitor } from '../../../meteor/package.ts';
import { Emitter } from '../../emitter.ts';
import type { LogLine, ServerLaunch } from '../../engine.ts';
import { Latest } from '../../latest.ts';
import type { NodeEngine } from '../engine.ts';
import type { DatabaseFile } from '../storage/database-file.ts';

type Code = Omit<ServerLaunch, 'database'>;

interface SupervisorEvents {
  log: LogLine;
  /** The database cannot be written, so the server has been stopped for good. */
  fatal: Error;
  /** A start has ended, well or badly. */
  settled: undefined;
}

/** The wait before a restart doubles with each crash that follows another within the longest. */
const RESTART_MS = { first: 100, longest: 10_000 };

export class Supervisor extends Emitter<SupervisorEvents> {
  /** Why the server is down, if its last start failed. */
  failure: string | null = null;
  /** Where the running server's `WebApp` handlers listen, if it has any. */
  webPort: number | null = null;
  readonly #engine: NodeEngine;
  readonly #database: DatabaseFile;
  readonly #starts = new Latest();
  #code: Code | null = null;
  #lastProblem = '';
  #lastStart = 0;
  #wait = 0;

  constructor(engine: NodeEngine, database: DatabaseFile) {
    super();
    this.#engine = engine;
    this.#database = database;
    engine.on('log', (line) => this.emit('log', line));
    engine.on('problem', ({ message, stack }) => {
      this.#lastProblem = stack ?? message;
      // One with a stack has been printed by the server itself.
      if (stack === undefined) this.#say('error', message);
    });
    engine.on('exit', () => this.#ended());
    const unsubscribe = engine.on('database', (changes) => {
      try {
        database.write(changes);
      } catch (error) {
        unsubscribe();
        this.emit('fatal', error as Error);
        void this.dispose();
      }
    });
  }

  /** Runs `code`, unless that is running already. */
  run(code: Code): void {
    const identity = (one: Code | null) => one && one.program.hash + JSON.stringify(one.settings);
    if (identity(code) === identity(this.#code) && this.failure === null) return;
    this.#wait = 0;
    this.#start(code);
  }

  settled(): Promise<void> {
    return this.#starts.settled();
  }

  /** Waits for a server that is starting, so that a client is back the moment that it is. */
  async connect(visitor: Visitor): Promise<Socket> {
    await this.settled();
    return this.#engine.connect(visitor);
  }

  async dispose(): Promise<void> {
    this.#starts.cancel();
    this.forgetListeners();
    await this.#engine.dispose();
  }

  #start(code: Code): void {
    const isFirst = this.#code === null;
    this.#code = code;
    void this.#starts.run(async (overtaken) => {
      await this.#engine.stop();
      await new Promise((done) => setTimeout(done, this.#wait));
      if (overtaken()) return;
      this.#lastProblem = '';
      this.#lastStart = 0;
      const outcome = await this.#launch(code);
      if (overtaken()) return;
      const { failure } = Object.assign(this, outcome);
      this.#lastStart = Date.now();
      if (failure === null) this.#say('info', isFirst ? 'Server started.' : 'Server restarted.');
      else
        this.#say(
          'error',
          `The server failed to start${this.#lastProblem ? '' : `: ${failure}`}. Waiting for a file to change.`,
        );
      this.emit('settled', undefined);
    });
  }

  async #launch(code: Code): Promise<Pick<Supervisor, 'failure' | 'webPort'>> {
    try {
      await this.#engine.start({ ...code, database: this.#database.snapshot() });
      return { failure: null, webPort: await this.#engine.webPort() };
    } catch (error) {
      return { failure: this.#lastProblem || (error as Error).message, webPort: null };
    }
  }

  /** One that ends as it starts would only do so again, so that counts as a failed start. */
  #ended(): void {
    if (!this.#code || this.#lastStart === 0) return;
    const { first, longest } = RESTART_MS;
    const again = Date.now() - this.#lastStart < longest;
    this.#wait = again ? Math.min(longest, Math.max(first, this.#wait * 2)) : first;
    this.#start(this.#code);
  }

  #say(level: LogLine['level'], text: string): void {
    this.emit('log', { level, text: `=> ${text}` });
  }
}
