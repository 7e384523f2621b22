/**
 * ## Connections
 *
 * `import { DDP } from 'meteor/ddp-client'`. The client's end of DDP. `Meteor.connection` is the
 * connection to the app's own server, and lends `Meteor` its `call`, `subscribe` and `status`.
 */
import { currentMethod, currentPublication } from '../ddp-common/invocation.ts';
import { randomStream } from '../ddp-common/random-stream.ts';
import type { Stoppable } from '../meteor/hooks.ts';
import type { RandomGenerator } from '../random/index.ts';
import { Connection, reconnectHooks, type ConnectionOptions } from './connection.ts';

export { Connection, type ConnectionOptions };

export const DDP = {
  /**
   * ### DDP.connect
   *
   * `DDP.connect(url, [options])` connects to another Meteor server, from a client or a server. The
   * connection has its own `call`, `callAsync`, `apply`, `methods`, `subscribe`, `status`, `reconnect`
   * and `disconnect`. `new Mongo.Collection(name, { connection })` holds its data.
   */
  connect: (url: string, options?: ConnectionOptions): Connection => new Connection(url, options),

  /**
   * ### DDP.onReconnect
   *
   * `DDP.onReconnect(fn)` calls `fn(connection)` as the first step each time any connection opens.
   * Methods that it calls go before those that are waiting. It returns `{ stop }`.
   */
  onReconnect: (callback: (connection: Connection) => unknown): Stoppable =>
    reconnectHooks.register(callback),

  /**
   * ### DDP.randomStream
   *
   * `DDP.randomStream(name)` is like `Random`, but gives a stub and its method the same values.
   */
  randomStream: (name?: string): RandomGenerator => randomStream(name || undefined),

  _CurrentMethodInvocation: currentMethod,
  _CurrentInvocation: currentMethod,
  _CurrentPublicationInvocation: currentPublication,
};
