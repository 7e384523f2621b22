/** Starts a server program in this realm. A realm boots once: new code needs a new Worker or process. */
import type { ServerProgram } from '../../build/types.ts';
import { install as ddpClient } from '../ddp-client/server.ts';
import { install as ddpServer } from '../ddp-server/server.ts';
import type { ServerHost } from '../host.ts';
import { install as meteor } from '../meteor/install.ts';
import { isNodeBuiltin } from '../modules/externals.ts';
import { library } from '../modules/libraries.ts';
import { install as mongo } from '../mongo/server.ts';
import type { Accept, ServerApp } from '../package.ts';
import type { ServerTools } from '../tools.ts';
import { install as webApp, type WebHandlers } from '../webapp/server.ts';
import { createAssets } from './assets.ts';
import { provideNodeGlobals } from './node-globals.ts';
import {
  type BootOptions,
  builtInNpmPackage,
  createLoader,
  defineGlobals,
  fromLibrary,
  installPackages,
  type PackageRow,
  runEntries,
} from './realm.ts';
import { sharedPackages } from './shared-packages.ts';
import { Startup } from './startup.ts';

const LOOP_LIMIT = 5000;

const packages = (options: ServerBootOptions): PackageRow<ServerApp>[] => [
  [['meteor'], meteor],
  ...sharedPackages,
  [['webapp'], () => webApp(options.web)],
  [['ddp-client', 'ddp', 'ddp-common', 'livedata'], ddpClient],
  [['ddp-server', 'ddp', 'livedata'], ddpServer],
  [['ddp-rate-limiter'], fromLibrary('ddp-rate-limiter/server')],
  [['mongo', 'minimongo', 'mongo-livedata'], mongo],
  [['email'], fromLibrary('email/server')],
  [['accounts-base'], fromLibrary('accounts-base/server')],
  [['accounts-password'], fromLibrary('accounts-password/server')],
];

export interface ServerBootOptions extends BootOptions {
  /** Node's own `require`, where there is one. It gives `undefined` for what it cannot find. */
  require?(specifier: string): unknown;
  /** Where `private/` lies on disk. */
  assetFolder?: string;
  /** What stands behind `WebApp`, where there is HTTP. */
  web?: WebHandlers;
}

export interface BootedServer {
  tools: ServerTools;
  /** Takes a DDP connection. Call it once `ready` has resolved. */
  accept: Accept;
  /** Rejects with the error if a file or a start-up hook throws, which on Meteor is a crash. */
  ready: Promise<void>;
}

function npmPackage(specifier: string, options: ServerBootOptions): unknown {
  // Shared code may import jQuery, as long as only clients call it.
  if (specifier === 'jquery') return {};
  const found = options.require?.(specifier) ?? builtInNpmPackage(specifier);
  if (found !== undefined || !isNodeBuiltin(specifier)) return found;
  throw new Error(
    `'${specifier}' is a part of Node, and this server runs in a browser. To read a file, put it in private/ and use Assets. For Node itself, use \`bolide run\`.`,
  );
}

/** App code starts after this returns. */
export function bootServer(
  program: ServerProgram,
  host: ServerHost,
  options: ServerBootOptions = {},
): BootedServer {
  const tools: ServerTools = {
    definitions: () => [],
    subscriptions: () => [],
    mongo: async () => 'This app has no database. Add one with `meteor add mongo`.',
  };
  const startup = new Startup();
  let accept: Accept = (socket) => socket.close();
  const app: ServerApp = {
    release: program.release,
    dialect: program.dialect,
    packages: new Set(program.packages),
    library,
    startup: startup.add,
    listen: (listener) => (accept = listener),
    host,
    tools,
  };
  provideNodeGlobals(host.rootUrl);
  const exports = installPackages(program, app, packages(options));
  const report = (error: unknown) => host.reportError(error, 'a loop');
  const loops = { limit: LOOP_LIMIT, stop: options.loops !== 'warn', report };
  const loader = createLoader(program, exports, loops, (specifier) => npmPackage(specifier, options));
  defineGlobals({
    Assets: createAssets(program, options.assetFolder),
    Npm: { require: loader.shell().require },
  });

  async function start(): Promise<void> {
    await runEntries(program, loader);
    for (const hook of startup.drain()) await hook();
  }

  return {
    tools,
    accept: (socket, visitor) => accept(socket, visitor),
    ready: Promise.resolve().then(start),
  };
}
