/**
 * A project running in a page: files → build → engine → tap → previews. Calls may overlap in any
 * way: the newest files win, and every call settles once those are running or have failed.
 */
import { createBuilder } from '../../build/builder.ts';
import type { Diagnostic, ProjectFiles } from '../../build/types.ts';
import { DatabaseMirror } from '../../meteor/mongo/snapshot.ts';
import type { DatabaseSnapshot } from '../../meteor/tools.ts';
import type { ShellProcess, TerminalSize } from '../../terminal/project.ts';
import { Emitter } from '../emitter.ts';
import type { Problem, ServerControl } from '../engine.ts';
import { Latest } from '../latest.ts';
import type {
  AppProblem,
  AppSource,
  AppStatus,
  BrowserEngineKind,
  LiveApp,
  LiveAppEvents,
  LiveAppOptions,
  Preview,
} from '../live-app.ts';
import type { ClientId } from '../network.ts';
import type { Tap } from '../tap/tap.ts';
import { Clients } from './clients.ts';
import { EngineSwitch } from './engine-switch.ts';
import { Localhost } from './localhost.ts';
import { ProblemList } from './problem-list.ts';
import { readSettings } from './settings.ts';

/** Spare frames and workers are made this long after the last start, so that they do not slow it. */
const SPARE_DELAY_MS = 250;

/** Shows in the browser's profiler when the last files were given. The benchmarks time from it. */
const UPDATE_MARK = 'bolide:update';

function problemOf({ message, place, sides }: Diagnostic): AppProblem {
  return { kind: 'build', side: sides[0] ?? 'client', message, place, client: null };
}

class PageApp extends Emitter<LiveAppEvents> implements LiveApp {
  readonly network: Tap;
  readonly server: ServerControl;
  readonly #builder = createBuilder();
  readonly #builds = new Latest();
  readonly #problems = new ProblemList((problems) => this.emit('problems', problems));
  readonly #host: Localhost;
  readonly #clients: Clients;
  readonly #switch: EngineSwitch;
  #status: AppStatus = { engine: 'worker', server: 'idle', progress: null, fallback: null };
  #files: ProjectFiles | null = null;
  #spareTimer: ReturnType<typeof setTimeout> | undefined;
  #disposed = false;

  constructor({ libraries, engine, webcontainerApiKey, spares = true }: LiveAppOptions) {
    super();
    const built = () => this.#builds.settled();
    const problemFrom = (source: string) => (problem: Problem) =>
      this.#problems.add(source, { ...problem, client: null });
    const host = (this.#host = new Localhost({
      libraries,
      built,
      log: (line) => this.emit('serverLog', line),
      problem: problemFrom('peers'),
    }));
    const { main, tap } = host;
    this.network = tap;
    this.server = main.control(() => built().then(() => main.settled()));
    this.#clients = new Clients({
      libraries,
      built,
      network: tap,
      events: this,
      problems: this.#problems,
      dial: (client, address) => host.dial(client, address),
    });
    this.#switch = new EngineSwitch({
      server: main,
      apiKey: webcontainerApiKey,
      tools: { ...this.server, resetDatabase: () => this.resetDatabase() },
      report: (change) => this.#report(change),
      moved: () => {
        if (this.#files) main.engine.writeFiles?.(this.#files);
        this.#clients.moveTo(main.engine.frameUrl ?? null);
      },
    });

    main.on('log', (line) => this.emit('serverLog', line));
    main.on('notice', (notice) => this.emit('serverNotice', notice));
    main.on('database', () => this.emit('database', undefined));
    main.on('file', (change) => this.emit('file', change));
    main.on('problem', problemFrom('server'));
    main.on('replacing', () => this.#problems.replace('server', []));
    main.on('state', (server) => {
      this.#report({ server });
      if (server === 'running') this.#clients.wake();
    });
    if (spares)
      for (const name of ['status', 'clientReady', 'problems'] as const)
        this.on(name, () => this.#prepareSoon());
    if (engine === 'webcontainer') void this.#switch.choose(engine);
  }

  get status(): AppStatus {
    return this.#status;
  }

  get problems(): readonly AppProblem[] {
    return this.#problems.all;
  }

  load({ files, peers = [], database }: AppSource): Promise<void> {
    if (this.#disposed) return Promise.resolve();
    this.#clients.retire(database === undefined);
    this.#problems.clear();
    this.#host.replace(database === undefined ? this.#host.main.data : this.#open(database), peers);
    this.emit('database', undefined);
    return this.update(files);
  }

  async update(given: ProjectFiles): Promise<void> {
    if (this.#disposed) return;
    performance.clearMarks(UPDATE_MARK);
    performance.mark(UPDATE_MARK);
    const files = (this.#files = new Map(given));
    this.#host.main.engine.writeFiles?.(files);
    await this.#builds.run((overtaken) =>
      this.#build(files, overtaken).catch((error: unknown) => {
        if (overtaken()) return;
        const message = `The project could not be built. ${String(error)}`;
        this.#problems.replace('build', [
          { kind: 'crash', side: 'server', message, place: null, client: null },
        ]);
        this.#host.main.buildFailed();
        this.#clients.apply(null);
      }),
    );
    await this.#host.settled();
  }

  addPreview(id: ClientId, container: HTMLElement): Preview {
    return this.#clients.add(id, container);
  }

  previews(): readonly Preview[] {
    return this.#clients.list();
  }

  database(): DatabaseSnapshot {
    return this.#host.main.data.snapshot();
  }

  resetDatabase(): Promise<void> {
    this.#host.main.restart(new DatabaseMirror());
    this.emit('database', undefined);
    return this.#host.settled();
  }

  async setEngine(engine: BrowserEngineKind): Promise<void> {
    if (this.#disposed) return;
    await this.#switch.choose(engine);
    await this.#host.settled();
  }

  async openShell(size: TerminalSize, onOutput: (text: string) => void): Promise<ShellProcess | null> {
    await this.#switch.settled();
    return (await this.#host.main.engine.openShell?.(size, onOutput)) ?? null;
  }

  dispose(): void {
    this.#disposed = true;
    this.forgetListeners();
    clearTimeout(this.#spareTimer);
    this.#builds.cancel();
    this.#switch.cancel();
    for (const preview of this.previews()) preview.dispose();
    this.#host.dispose();
  }

  async #build(files: ProjectFiles, overtaken: () => boolean): Promise<void> {
    const build = await this.#builder.build(files);
    if (overtaken()) return;
    const { main } = this.#host;
    const { settings, faults } = readSettings(files);
    const serverChanged = main.apply(files, build, settings);
    this.#clients.apply(
      build.client &&
        settings && {
          program: build.client,
          settings: { public: settings.public ?? {} },
          publicFiles: build.publicFiles,
          rootUrl: main.engineOptions.rootUrl,
          frameUrl: main.engine.frameUrl ?? null,
        },
      serverChanged,
    );
    const diagnostics = [...build.diagnostics, ...faults];
    this.#problems.replace(
      'build',
      diagnostics.filter(({ severity }) => severity === 'error').map(problemOf),
    );
    this.emit('diagnostics', diagnostics);
  }

  /** `load` never rejects, so data that cannot be opened is a problem, and the app starts empty. */
  #open(database: DatabaseSnapshot | null): DatabaseMirror {
    try {
      return new DatabaseMirror(database);
    } catch (error) {
      const { message } = error as Error;
      this.#problems.add('database', { kind: 'crash', side: 'server', message, place: null, client: null });
      return new DatabaseMirror();
    }
  }

  #report(change: Partial<AppStatus>): void {
    this.#status = { ...this.#status, ...change };
    this.emit('status', this.#status);
  }

  #prepareSoon(): void {
    clearTimeout(this.#spareTimer);
    this.#spareTimer = setTimeout(() => {
      if (this.#status.server === 'starting') return;
      this.#host.main.engine.prepare?.();
      for (const preview of this.#clients.list()) preview.prepare();
    }, SPARE_DELAY_MS);
  }
}

/** Begins at once to fetch the runtime and to start its sandbox, so make it as early as you can. */
export function createLiveApp(options: LiveAppOptions): LiveApp {
  return new PageApp(options);
}
