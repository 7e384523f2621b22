/** A client's connection to the server that it was loaded from, for the packages that build on it. */
import type { Connection } from './connection.ts';

let connection: Connection | undefined;

export function setDefaultConnection(next: Connection): void {
  connection = next;
}

export function defaultConnection(): Connection {
  if (!connection) throw new Error('There is no default connection here: only a client has one');
  return connection;
}
