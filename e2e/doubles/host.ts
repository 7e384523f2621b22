/** Puts the double in the place of `@webcontainer/api`, in a browser context. No build holds it. */
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import type { BrowserContext } from '@playwright/test';
import { build } from 'rolldown';
import { WebSocketServer } from 'ws';
import { packagePath } from '../../runtime/cli/paths.ts';
import { openContainer, type Container } from './container.ts';
import type { Traps } from './traps.ts';

/** The chunk that `runtime/engines/webcontainer/webcontainer-api.ts` is built into. */
export const LIBRARY_CHUNK = /\/webcontainer-api-[\w-]+\.js$/;

export interface Double {
  /** Each that a page has booted, oldest first. */
  containers: Container[];
  close(): Promise<void>;
}

let library: Promise<string> | undefined;

async function bundleLibrary(): Promise<string> {
  const { output } = await build({ input: packagePath('e2e/doubles/library.ts'), write: false });
  return output[0].code;
}

export async function installDouble(context: BrowserContext, traps: Traps): Promise<Double> {
  // Whoever connects can run commands, so the address cannot be guessed.
  const path = `/${randomUUID()}`;
  const server = new WebSocketServer({ host: '127.0.0.1', port: 0, path });
  await once(server, 'listening');
  const containers: Container[] = [];
  server.on('connection', (socket) => {
    const container = openContainer(
      {
        post: (message) => socket.send(JSON.stringify(message)),
        listen: (receive) => socket.on('message', (data) => receive(JSON.parse(String(data)))),
        close: () => socket.terminate(),
      },
      traps,
    );
    containers.push(container);
    socket.on('close', () => void container.close());
  });

  const hostUrl = `ws://127.0.0.1:${(server.address() as AddressInfo).port}${path}`;
  const body = `const DOUBLE = ${JSON.stringify({ hostUrl, traps })};\n${await (library ??= bundleLibrary())}`;
  await context.route(LIBRARY_CHUNK, (route) => route.fulfill({ contentType: 'text/javascript', body }));
  return {
    containers,
    async close() {
      server.close();
      await Promise.all(containers.map((container) => container.close()));
    },
  };
}
