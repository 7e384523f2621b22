/** An app on disk, served: each `refresh` reads it, builds it, and brings the server and every page up to date. */
import type { IncomingMessage, Server, ServerResponse } from 'node:http';
import { createBuilder, type Builder } from '../../../build/builder.ts';
import { installedPackages } from '../../../build/installed-packages.ts';
import { readProject, type ReadOptions } from '../../../build/read-project.ts';
import type { Build, Diagnostic, LibrarySource, ProjectFiles } from '../../../build/types.ts';
import type { JsonObject } from '../../../meteor/host.ts';
import type { LogLine } from '../../engine.ts';
import { serveDdp } from '../web-socket.ts';
import { clientFiles } from './client-files.ts';
import { refuse, Resources } from './http.ts';
import { serveNews, wantsNews } from './news.ts';
import type { News, Versions } from './page-api.ts';
import type { Supervisor } from './supervisor.ts';
import { offerToHandlers } from './web-proxy.ts';

export interface ServedAppOptions {
  folder: string;
  libraries: LibrarySource;
  supervisor: Supervisor;
  /** Throws an error that says what is wrong with them. */
  readSettings(onDoubt: ReadOptions['onDoubt']): JsonObject;
  log(line: LogLine): void;
}

const describe = ({ place, message }: Diagnostic) =>
  `${place.path}:${place.line}:${place.column}: ${message}`;

/** These are handed out as they are, whatever their encoding. */
const keepBytes = (path: string) => /^(?:public|private)\//.test(path);

export class ServedApp {
  readonly #options: ServedAppOptions;
  readonly #builder: Builder;
  readonly #announce: (news: News) => void;
  #served: { resources: Resources; versions: Versions } | null = null;
  /** The client of the last build that had no error. */
  #good: { client: Build['client']; settings: JsonObject } = { client: null, settings: {} };
  #mayHaveHandlers = false;
  #errors: string[] = [];
  #warnings = new Set<string>();
  #refreshing: Promise<void> = Promise.resolve();

  constructor(server: Server, options: ServedAppOptions) {
    const { folder, supervisor } = options;
    this.#options = options;
    this.#builder = createBuilder(installedPackages(folder));
    this.#announce = serveNews(server);
    supervisor.on('settled', () => this.#tellPages());
    serveDdp(server, (visitor) => this.#refreshing.then(() => supervisor.connect(visitor)), wantsNews);
    server.on('request', (request, response) =>
      this.#answer(request, response).catch(() => response.destroy()),
    );
  }

  /** Settles, and never rejects, once the build is served. An edit with an error leaves the last good app up. */
  refresh(): Promise<void> {
    return (this.#refreshing = this.#refreshing.then(() => this.#refresh()));
  }

  async #answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    await this.#refreshing;
    const { supervisor } = this.#options;
    // The page need not wait for the server, unless that may want to answer in its place.
    if (this.#mayHaveHandlers) await supervisor.settled();
    if (!this.#served) return refuse(response, 503, 'The app could not be built. Its terminal says why.');
    const { resources } = this.#served;
    const port = this.#mayHaveHandlers ? supervisor.webPort : null;
    if (port !== null && (await offerToHandlers(port, request, response, resources.hasFile(request)))) return;
    resources.answer(request, response);
  }

  async #refresh(): Promise<void> {
    const { log } = this.#options;
    const before = { errors: this.#errors, versions: this.#served?.versions };
    try {
      await this.#serve(await this.#build());
    } catch (error) {
      this.#errors = [(error as Error).message];
    }
    if (this.#errors.length > 0) {
      log({
        level: 'error',
        text: `${this.#errors.join('\n')}\n=> The app has errors. Waiting for a file to change.`,
      });
    } else if (before.errors.length > 0) {
      log({ level: 'info', text: '=> The errors are mended.' });
    } else if (
      before.versions &&
      JSON.stringify(before.versions) !== JSON.stringify(this.#served?.versions)
    ) {
      log({ level: 'info', text: '=> Client modified. Refreshing.' });
    }
    this.#tellPages();
  }

  /** Gives the files of `public/`. */
  async #build(): Promise<ProjectFiles> {
    const { folder, supervisor, readSettings, log } = this.#options;
    const warnings = new Set<string>();
    const onSkip = (path: string, reason: string) => void warnings.add(`${path} is left out: ${reason}.`);
    const onDoubt = (path: string, message: string) => void warnings.add(`${path}: ${message}`);
    const settings = readSettings(onDoubt);
    const files = await readProject(folder, { keepBytes, onSkip, onDoubt });
    const build = await this.#builder.build(files);
    this.#errors = build.diagnostics.filter(({ severity }) => severity === 'error').map(describe);
    for (const found of build.diagnostics) if (found.severity === 'warning') warnings.add(describe(found));
    for (const text of warnings)
      if (!this.#warnings.has(text)) log({ level: 'warn', text: `Warning: ${text}` });
    this.#warnings = warnings;
    if (build.client) this.#good = { client: build.client, settings };
    if (build.server) {
      this.#mayHaveHandlers = build.server.modules.some(({ code }) => code.includes('WebApp'));
      supervisor.run({ files, build, program: build.server, settings });
    }
    return build.publicFiles;
  }

  async #serve(publicFiles: ProjectFiles): Promise<void> {
    const client = await clientFiles(this.#good.client, this.#good.settings, this.#options.libraries);
    this.#served = { resources: new Resources(client, publicFiles), versions: client.versions };
  }

  #tellPages(): void {
    const { failure } = this.#options.supervisor;
    const errors =
      failure === null ? this.#errors : [...this.#errors, `The server failed to start.\n${failure}`];
    if (this.#served) this.#announce({ versions: this.#served.versions, errors });
  }
}
