/** The app's own server, for the packages that build on it. */
import type { Server } from './ddp-server.ts';

let server: Server | undefined;

export function setDefaultServer(next: Server): void {
  server = next;
}

export function defaultServer(): Server {
  if (!server) throw new Error('There is no DDP server here: ddp-server is not installed');
  return server;
}
