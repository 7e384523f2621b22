import { once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { CliError } from './command.ts';

/** Listens, on loopback unless told otherwise, and returns the server's URL with a trailing slash. */
export async function listen(server: Server, port: number, host = '127.0.0.1'): Promise<string> {
  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === 'EADDRINUSE') throw new CliError(`Port ${port} is in use. Choose another with --port.`);
    throw new CliError(`Cannot listen on ${host}, port ${port}: ${message}`);
  }
  const name = host === '0.0.0.0' || host === '::' ? 'localhost' : host.includes(':') ? `[${host}]` : host;
  return `http://${name}:${(server.address() as AddressInfo).port}/`;
}
