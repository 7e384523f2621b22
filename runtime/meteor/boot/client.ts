/** Starts a client program in this window. A realm boots once: new code needs a new page or frame. */
import type { ClientProgram } from '../../build/types.ts';
import { install as ddpClient } from '../ddp-client/client.ts';
import type { ClientHost } from '../host.ts';
import { install as meteor } from '../meteor/install.ts';
import { library } from '../modules/libraries.ts';
import { install as mongo } from '../mongo/client.ts';
import type { ClientApp, PackageExports } from '../package.ts';
import { install as session } from '../session/client.ts';
import { install as templating } from '../templating/client.ts';
import type { ClientTools } from '../tools.ts';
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

const LOOP_LIMIT = 2500;

/** Plugins of a classic app's time need what jQuery 3 dropped. jQuery Migrate puts it back, here without a word. */
function restoreOldJQuery(jQuery: object): void {
  defineGlobals({ jQuery: Object.assign(jQuery, { migrateMute: true }) });
  const { log } = console;
  console.log = () => undefined;
  try {
    library('jquery-migrate');
  } finally {
    console.log = log;
  }
}

function jquery(app: ClientApp): PackageExports {
  const $ = app.library('jquery');
  if (!$) return {};
  if (app.dialect === 'classic') restoreOldJQuery($);
  return { $, jQuery: $ };
}

const packages: PackageRow<ClientApp>[] = [
  [['meteor'], meteor],
  ...sharedPackages,
  [['jquery'], jquery],
  [['ddp-client', 'ddp', 'ddp-common', 'livedata'], ddpClient],
  [['mongo', 'minimongo', 'mongo-livedata'], mongo],
  [['session'], session],
  [['templating-runtime', 'templating', 'blaze', 'spacebars', 'htmljs', 'ui', 'handlebars'], templating],
  [['accounts-base'], fromLibrary('accounts-base/client')],
  [['accounts-password'], fromLibrary('accounts-password/client')],
  [['accounts-ui'], fromLibrary('accounts-ui/client')],
];

export interface BootedClient {
  tools: ClientTools;
  /** Settles once the files and start-up hooks have run. It never rejects: errors go to the host. */
  ready: Promise<void>;
}

/** The caller has put the program's head and styles in the page. App code starts after this returns. */
export function bootClient(
  program: ClientProgram,
  host: ClientHost,
  options: BootOptions = {},
): BootedClient {
  const tools: ClientTools = { cache: () => [], migrate: () => ({}) };
  const startup = new Startup();
  const { release, dialect } = program;
  const app = {
    release,
    dialect,
    packages: new Set(program.packages),
    library,
    startup: startup.add,
    host,
    tools,
  };
  const exports = installPackages<ClientApp>(program, app, packages);
  if (!('process' in globalThis)) {
    const nextTick = (task: () => void) => queueMicrotask(task);
    defineGlobals({ process: { env: { NODE_ENV: 'development' }, browser: true, nextTick } });
  }
  const report = (error: unknown) => host.reportError(error, 'a loop');
  const loops = { limit: LOOP_LIMIT, stop: options.loops !== 'warn', report };
  const loader = createLoader(program, exports, loops, builtInNpmPackage);

  async function start(): Promise<void> {
    try {
      await runEntries(program, loader);
    } catch (error) {
      // As on Meteor, the files after it do not load, but the page still starts.
      host.reportError(error, 'loading the app');
    }
    for (const hook of startup.drain()) {
      try {
        hook();
      } catch (error) {
        host.reportError(error, 'Meteor.startup');
      }
    }
  }

  return { tools, ready: Promise.resolve().then(start) };
}
