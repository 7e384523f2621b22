/**
 * The inside of a server's realm: boots one program behind a channel. The channel lives in this
 * closure alone, so app code cannot reach it. A write is sent on before any client can hear of it.
 */
import type { ServerProgram } from '../../build/types.ts';
import { bootServer } from '../../meteor/boot/server.ts';
import type { JsonObject } from '../../meteor/host.ts';
import { provideLibrary } from '../../meteor/modules/libraries.ts';
import type { Visitor } from '../../meteor/package.ts';
import type { DatabaseChange, DatabaseSnapshot, ServerNotice } from '../../meteor/tools.ts';
import { Channel } from '../channel/channel.ts';
import type { Wire } from '../channel/wire.ts';
import type { LogLine, Problem } from '../engine.ts';
import { forwardConsole } from './console.ts';
import { errorReporter, type ReportError } from './errors.ts';
import { evaluate } from './evaluate.ts';

export interface ServerStart {
  program: ServerProgram;
  rootUrl: string;
  settings: JsonObject;
  database: DatabaseSnapshot | null;
}

/** What a server's realm offers. */
export interface ServerApi {
  /** Resolves with whether start-up code ran to its end. */
  start(start: ServerStart): Promise<boolean>;
  ping(_: null): void;
  /** Connections that are waiting to retry may do so now. */
  online(_: null): void;
  provide(library: { name: string; script: string }): void;
  evaluate(script: string): unknown;
  mongo(input: string): unknown;
  definitions(_: null): unknown;
  subscriptions(session: string): unknown;
  /** The loopback port of the app's `WebApp` handlers, if it has any. */
  webPort(_: null): unknown;
}

/** What it is offered. */
export interface ServerOwnerApi {
  log(line: LogLine): void;
  problem(problem: Problem): void;
  notice(notice: ServerNotice): void;
  database(changes: DatabaseChange[]): void;
  /** Gives base64. */
  publicFile(path: string): string | undefined;
}

export interface ServeOptions {
  /** Whether console output also goes to this realm's real console. */
  echo: boolean;
  boot?: Parameters<typeof bootServer>[2];
  webPort?(): unknown;
  /** Called just before the program runs. */
  prepare?(rootUrl: string, owner: Channel<ServerOwnerApi>): void;
}

/** Returns the function to call with each error that nothing caught. */
export function serveServer(wire: Wire, options: ServeOptions): ReportError {
  let server: ReturnType<typeof bootServer> | null = null;
  let unsent: DatabaseChange[] = [];

  function sendWrites(): void {
    const changes = unsent;
    if (changes.length === 0) return;
    unsent = [];
    owner.tell('database', changes);
  }

  function persist(changes: DatabaseChange[]): void {
    if (unsent.length === 0) queueMicrotask(sendWrites);
    for (const change of changes) unsent.push(change);
  }

  const api: ServerApi = {
    async start({ program, rootUrl, settings, database }) {
      if (server) throw new Error('A realm runs one server.');
      options.prepare?.(rootUrl, owner);
      const notify = (notice: ServerNotice) => owner.tell('notice', notice);
      try {
        server = bootServer(
          program,
          { rootUrl, settings, database, reportError, persist, notify },
          options.boot,
        );
        await server.ready;
        return true;
      } catch (error) {
        reportError(error, 'start-up code');
        return false;
      }
    },
    ping: () => undefined,
    online: () => void globalThis.dispatchEvent?.(new Event('online')),
    provide: ({ name, script }) => provideLibrary(name, () => (0, eval)(script)),
    evaluate,
    mongo: (input) => server?.tools.mongo(input),
    definitions: () => server?.tools.definitions(),
    subscriptions: (session) => server?.tools.subscriptions(session),
    webPort: () => options.webPort?.(),
  };

  const writesFirst: Wire = {
    ...wire,
    post(message) {
      sendWrites();
      wire.post(message);
    },
  };
  const owner: Channel<ServerOwnerApi> = new Channel(writesFirst, { ...api }, (visitor, socket) => {
    if (!server) throw new Error('The server is not running.');
    server.accept(socket, visitor ? (JSON.parse(visitor) as Visitor) : undefined);
  });
  const reportError = errorReporter('server', (problem) => owner.tell('problem', problem));
  forwardConsole((line) => owner.tell('log', line), options.echo);
  return reportError;
}
