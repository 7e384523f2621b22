/**
 * The `webcontainer` engine: each start of the server is a new Node process in the container. Control
 * goes through the gateway's standard streams, and DDP over real WebSockets, from a frame on the
 * server's own origin, since the site's page cannot reach that origin itself.
 */
import type { WebContainer } from '@webcontainer/api';
import type { ProjectFiles, ServerProgram } from '../../build/types.ts';
import type { Socket } from '../../meteor/host.ts';
import type { ShellProcess, TerminalSize } from '../../terminal/project.ts';
import type { BrowserEngine, EngineOptions } from '../browser-engine.ts';
import { Channel } from '../channel/channel.ts';
import type { Problem, ServerLaunch } from '../engine.ts';
import { RealmEngine, type Realm } from '../realm-engine.ts';
import type { ServerApi } from '../remote/serve.ts';
import { NOT_RUNNING } from '../remote/server.ts';
import { SpareRealm } from '../spare-realm.ts';
import type { Gateway, GatewayOptions } from './gateway.ts';
import { TERMINAL_ROUTE, TOOLS } from './layout.ts';
import { attach } from './process.ts';
import { ProjectFolder } from './project-folder.ts';
import { socketWire } from './socket-wire.ts';

export interface ContainerParts {
  container: WebContainer;
  folders: GatewayOptions['folders'];
  gateway: Gateway;
  relay: Channel<object>;
  /** Ends the gateway and the relay. */
  close(): void;
}

/** A gateway that does not answer must not hold up the move to another engine. */
const DRAIN_MS = 5000;

const EXITED: Problem = {
  kind: 'crash',
  side: 'server',
  message: "The server's process ended.",
  place: null,
};

export class WebContainerEngine extends RealmEngine implements BrowserEngine {
  readonly kind = 'webcontainer';
  readonly frameUrl: string;
  readonly #parts: ContainerParts;
  readonly #folder: ProjectFolder;
  readonly #shells = new Set<ShellProcess>();
  readonly #spare = new SpareRealm(() => this.#spawnServer());
  #serverScript = '';
  #loading: Promise<unknown> = Promise.resolve();
  #hasFiles = false;
  #isUp = false;

  constructor(options: EngineOptions, parts: ContainerParts) {
    super(options);
    this.#parts = parts;
    this.frameUrl = parts.gateway.url;
    this.#folder = new ProjectFolder(parts.container.fs, parts.folders.project, {
      changed: (path, content) => this.emit('file', { path, content }),
      skipped: (path, reason) =>
        this.emit('log', { level: 'warn', text: `=> ${path} was not copied. ${reason}` }),
    });
    // A process's own console is a pseudoterminal, so the page prints for it.
    this.on('log', ({ level, text }) => console[level]('%s', text));
  }

  /** Rejects if a server's process cannot run here, which is no fault of any app. The process serves the first start. */
  async probe(): Promise<void> {
    const { wire, ended } = this.#spare.prepare(await this.#mountServer([]))!;
    const problem = await Promise.race([
      ended,
      new Channel<ServerApi>(wire, {}).call('ping', null).then(() => null),
    ]);
    if (problem) throw new Error(problem.message);
  }

  prepare(): void {
    this.#spare.prepare();
  }

  writeFiles(files: ProjectFiles): void {
    this.#hasFiles = true;
    this.#folder.write(files);
  }

  override async start(launch: ServerLaunch): Promise<void> {
    if (!this.#hasFiles) this.#folder.write(launch.files);
    await super.start(launch);
    this.#isUp = true;
  }

  override stop(): Promise<void> {
    this.#isUp = false;
    return super.stop();
  }

  override async connect(): Promise<Socket> {
    if (!this.#isUp) throw new Error(NOT_RUNNING);
    return this.#parts.relay.open('');
  }

  async openShell({ columns, rows }: TerminalSize, onOutput: (text: string) => void): Promise<ShellProcess> {
    const { container, folders, gateway } = this.#parts;
    await this.#folder.written();
    const env = {
      PATH: `${container.workdir}/${folders.tools}/bin:${container.path}`,
      BOLIDE_PROJECT: `${container.workdir}/${folders.project}`,
      BOLIDE_TERMINAL: `http://127.0.0.1:${gateway.port}${TERMINAL_ROUTE}`,
      BOLIDE_TOKEN: gateway.token,
    };
    const shell = attach(
      await container.spawn('jsh', { cwd: folders.project, env, terminal: { cols: columns, rows } }),
      onOutput,
    );
    this.#shells.add(shell);
    void shell.exited.then(() => this.#shells.delete(shell));
    return shell;
  }

  async dispose(): Promise<void> {
    this.#folder.close();
    for (const shell of this.#shells) shell.kill();
    this.#spare.discard();
    await this.stop();
    this.forgetListeners();
    this.#parts.close();
  }

  protected loadRealm(program: ServerProgram): Promise<() => Realm> {
    // One at a time, since all write the same file.
    const loading = this.#loading.then(() => this.#mountServer(program.libraries));
    this.#loading = loading.catch(() => undefined);
    return loading.then((script) => () => this.#spare.take(script));
  }

  async #mountServer(libraries: string[]): Promise<string> {
    const { container, folders } = this.#parts;
    const script = await this.options.libraries.script('node-server', libraries);
    if (script !== this.#serverScript)
      await container.fs.writeFile(`${folders.tools}/${TOOLS.server}`, script);
    this.#serverScript = script;
    await this.#folder.written();
    return script;
  }

  #spawnServer(): Realm {
    const { channel } = this.#parts.gateway;
    const socket = channel.openNow('');
    return {
      wire: socketWire(socket),
      ended: new Promise((resolve) => (socket.onclose = () => resolve(EXITED))),
      drain: () =>
        new Promise((resolve) => {
          const timer = setTimeout(resolve, DRAIN_MS);
          const done = () => resolve(clearTimeout(timer));
          channel.call('stop', null).then(done, done);
        }),
    };
  }
}
