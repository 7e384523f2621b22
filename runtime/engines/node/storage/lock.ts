/** Keeps a folder to one process. The lock is a listening socket, so it ends with its owner, however that ends. */
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { realpathSync, rmSync } from 'node:fs';
import { connect, createServer, type Server } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Only these two systems have sockets with no file. */
const PREFIXES: Record<string, string> = { linux: '\0', win32: '\\\\.\\pipe\\' };

async function listenAt(address: string): Promise<Server | null> {
  const server = createServer((socket) => socket.destroy()).unref();
  try {
    await once(server.listen(address), 'listening');
    return server;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EADDRINUSE') return null;
    throw error;
  }
}

async function answers(address: string): Promise<boolean> {
  const socket = connect(address);
  const outcome = once(socket, 'connect').then(
    () => true,
    () => false,
  );
  return outcome.finally(() => socket.destroy());
}

/** Gives the function that unlocks the folder, or `null` if another process has it. */
export async function lockFolder(folder: string): Promise<(() => void) | null> {
  const name = `bolide-${createHash('sha256').update(realpathSync(folder)).digest('hex').slice(0, 24)}`;
  const prefix = PREFIXES[process.platform];
  const address = prefix ? prefix + name : join(tmpdir(), name);
  let server = await listenAt(address);
  if (!server && !prefix && !(await answers(address))) {
    rmSync(address, { force: true });
    server = await listenAt(address);
  }
  return server && (() => void server.close());
}
