/**
 * The entry of the `webcontainer-gateway` library: the one long-lived process in the container. It
 * holds the port, so the previews' address outlives each restart, and runs each start of the server
 * as the `node` engine does. Its standard streams are the control channel, which no visitor can reach.
 */
import { randomBytes } from 'node:crypto';
import { chmodSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { dirname, join } from 'node:path';
import { Channel } from '../../channel/channel.ts';
import { serveDdp } from '../../node/web-socket.ts';
import { MAIN_PORT } from '../../remote/address.ts';
import { TOOLS, type GatewayApi, type GatewayOwnerApi } from '../layout.ts';
import { LineWire } from '../line-wire.ts';
import { requestHandler } from './routes.ts';
import { ServerBridge } from './server-bridge.ts';

const toolFolder = dirname(process.argv[1]!);
const token = randomBytes(16).toString('hex');
let server: ServerBridge | null = null;

const wire = new LineWire({
  sends: 'up',
  write: (text) => void process.stdout.write(text),
  noise: () => undefined,
  damaged() {
    throw new Error('A message from the page was damaged.');
  },
  close: () => process.exit(),
});
const api: GatewayApi = { stop: () => server?.stop() };
const page = new Channel<GatewayOwnerApi>(wire, { ...api }, (_, socket) => {
  new ServerBridge(join(toolFolder, TOOLS.server), socket, (started) => (server = started));
});
// Raw input is not echoed, where the terminal allows that.
process.stdin.setRawMode?.(true);
process.stdin.setEncoding('utf8').on('data', (text: string) => wire.feed(text));
process.stdin.on('end', () => process.exit());

// A mounted file cannot be given a mode.
chmodSync(join(toolFolder, TOOLS.meteor), 0o755);

const http = createServer(requestHandler(token, (request) => page.call('terminal', request)));
serveDdp(http, async () => {
  if (!server) throw new Error('No server has been started.');
  return server.connect();
});
http.on('listening', () => page.tell('listening', { port: (http.address() as AddressInfo).port, token }));
// Another app in the container has the port.
http.once('error', () => http.listen(0, '127.0.0.1'));
http.listen(Number(process.env['PORT'] ?? MAIN_PORT), '127.0.0.1');
