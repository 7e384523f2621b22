/** The entry of the `node-server` library: what runs in the server's own Node process. */
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { WebSocket } from 'ws';
import { installLoopback } from '../../remote/loopback.ts';
import { serveServer } from '../../remote/serve.ts';
import { ipcWire } from '../ipc-wire.ts';
import { ExpressHandlers } from './web-handlers.ts';

const folder = process.cwd();
const requireInApp = createRequire(join(folder, 'package.json'));

function installedOrBuiltIn(specifier: string): unknown {
  try {
    requireInApp.resolve(specifier);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'MODULE_NOT_FOUND') return undefined;
  }
  return requireInApp(specifier);
}

const wire = ipcWire(process, () => process.exit());
// The wire has its own copy. App code gets no way to write to it.
delete process.send;
// Its parent has gone, so nothing that it did could be kept.
process.on('disconnect', () => process.exit());
// Ctrl+C reaches the whole process group. The parent decides when this process ends.
process.on('SIGINT', () => undefined);
// Node has one from release 22 on.
globalThis.WebSocket ??= WebSocket as never;

const expressPath = process.env['BOLIDE_EXPRESS'];
const web = expressPath ? new ExpressHandlers(() => requireInApp(expressPath)) : undefined;

const inPage = Boolean(process.env['BOLIDE_IN_PAGE']);
const nodeConsole = { ...console };
const report = serveServer(wire, {
  echo: false,
  boot: { require: installedOrBuiltIn, assetFolder: join(folder, 'private'), web },
  webPort: () => web?.port(),
  // In a WebContainer, `localhost` is the page's.
  prepare: inPage ? installLoopback : undefined,
});
// A terminal takes all that Node prints, where a page needs it bounded.
if (!inPage) Object.assign(console, nodeConsole);
process.on('uncaughtException', (error) => report(error));
process.on('unhandledRejection', (reason) => report(reason));
