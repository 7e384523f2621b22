import { existsSync, realpathSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { diskLibraries } from '../../build/disk-libraries.ts';
import { PACKAGES_PATH } from '../../build/packages.ts';
import type { LogLine } from '../../engines/engine.ts';
import { NodeEngine } from '../../engines/node/engine.ts';
import { ServedApp } from '../../engines/node/served/served-app.ts';
import { Supervisor } from '../../engines/node/served/supervisor.ts';
import { addressOptions, CliError, existingFolder, parsePort, printable } from '../command.ts';
import { listen } from '../listen.ts';
import { openLocalData } from '../run/local-data.ts';
import { readSettings } from '../run/settings.ts';
import { watchFolder } from '../run/watch.ts';

const DEFAULT_PORT = 3000;

export const help = `Usage: bolide run <dir> [options]

Serves the Meteor app in <dir>, and applies each edit as you save it.
The app's server code runs on this machine, with your rights.

  --port <number>    The port; ${DEFAULT_PORT} unless told
  --host <address>   The address to listen on; loopback unless told
  --settings <file>  JSON for Meteor.settings
  --reset            Empty the app's database first`;

const options = { ...addressOptions, settings: { type: 'string' }, reset: { type: 'boolean' } } as const;

// eslint-disable-next-line no-control-regex -- It starts with the escape character.
const COLOUR_CODE = /(\x1b\[[\d;]*m)/;

/** An app may colour its output. Nothing else in it may steer the terminal. */
function log({ level, text }: LogLine): void {
  const parts = text
    .split(COLOUR_CODE)
    .map((part, index) => (index % 2 ? part : printable(part.replaceAll('\r\n', '\n'))));
  const end = parts.length > 1 ? '\x1b[0m\n' : '\n';
  (level === 'error' || level === 'warn' ? process.stderr : process.stdout).write(parts.join('') + end);
}

export async function run(args: string[]): Promise<void> {
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  if (positionals.length !== 1) throw new CliError(`Name one folder, such as "." for this one.\n\n${help}`);
  const folder = realpathSync(existingFolder(positionals[0]!));
  const port = parsePort(values.port, DEFAULT_PORT);
  readSettings(values.settings);
  const libraries = diskLibraries();

  const server = createServer();
  const { folder: local, database } = await openLocalData(folder, values.reset ?? false);
  let app: ServedApp | undefined = undefined;
  await watchFolder(
    folder,
    values.settings ? [realpathSync(values.settings)] : [],
    () => void app?.refresh(),
  );
  const url = await listen(server, port, values.host);

  const rootUrl = process.env['ROOT_URL']?.replace(/\/?$/, '/') ?? url;
  const engine = new NodeEngine({ libraries, rootUrl, folder, script: join(local, 'server.cjs') });
  const supervisor = new Supervisor(engine, database);
  supervisor.on('log', log);
  supervisor.on('fatal', ({ message }) => {
    log({
      level: 'error',
      text: `bolide: The database cannot be written, so the app has stopped. ${message}`,
    });
    void supervisor.dispose().then(() => process.exit(1));
  });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
    process.once(signal, async () => {
      await supervisor.dispose();
      database.close();
      process.exit(0);
    });
  }
  app = new ServedApp(server, {
    folder,
    libraries,
    supervisor,
    log,
    readSettings: (onDoubt) => readSettings(values.settings, onDoubt),
  });
  void app.refresh();

  console.log("=> This runs the app's server code with your user's rights. Run only apps that you trust.");
  if (!existsSync(join(folder, PACKAGES_PATH))) {
    console.log(
      `=> With no ${PACKAGES_PATH}, this is a prototype: any client can read and write all its data.`,
    );
  }
  if (values.settings === undefined && existsSync(join(folder, 'settings.json'))) {
    console.log('=> As on Meteor, settings.json is read only when --settings names it.');
  }
  console.log(`=> App running at ${url}`);
}
