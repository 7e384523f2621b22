/** A DDP server: give it methods, publications and sockets. It needs no Meteor app around it. */
import { DDP_VERSIONS, isRecord, isStrings, type Message } from '../ddp-common/frames.ts';
import type { HeartbeatOptions } from '../ddp-common/heartbeat.ts';
import { refuseCallback, type ConnectionHandle } from '../ddp-common/invocation.ts';
import type { Socket } from '../host.ts';
import { deliver, takeCallback, type Callback } from '../meteor/callbacks.ts';
import { Hooks, type Stoppable } from '../meteor/hooks.ts';
import type { Visitor } from '../package.ts';
import type { SubscriptionView } from '../tools.ts';
import { Line } from './line.ts';
import { Registry, type RegistryOptions } from './registry.ts';
import { callLocally } from './run-method.ts';
import { Session } from './session.ts';
import type { PublishHandler } from './subscription.ts';

export interface ServerOptions extends HeartbeatOptions, RegistryOptions {
  /** Makes `call` and `apply` without a callback give the result itself, as before Meteor 3. */
  synchronousCalls?: boolean;
}

export class Server extends Registry {
  /** By session id. */
  readonly sessions = new Map<string, Session>();
  readonly options: ServerOptions & Required<HeartbeatOptions>;
  readonly #onConnection = new Hooks<[ConnectionHandle]>('onConnection');

  constructor(options: ServerOptions = {}) {
    super(options);
    this.options = { heartbeatInterval: 15_000, heartbeatTimeout: 15_000, ...options };
  }

  /** Takes over an open socket. */
  accept(socket: Socket, visitor?: Visitor): void {
    let session: Session | undefined;
    const onMessage = (message: Message): void => {
      if (!message.msg) line.refuse('Bad request', message);
      else if (message.msg !== 'connect')
        return session ? session.receive(message) : line.refuse('Must connect first', message);
      else if (session) line.refuse('Already connected', message);
      else if ((session = this.#negotiate(line, visitor, message))) this.#welcome(line, session);
    };
    const line: Line = new Line(socket, onMessage, () => {
      if (session) this.sessions.delete(session.connection.id);
      session?.end();
    });
  }

  /**
   * ### Meteor.publish
   *
   * `Meteor.publish(name, function (...args) {})` offers data to clients that subscribe to `name`. The
   * function returns a cursor or an array of cursors, or publishes by hand through `this`. It reruns
   * when the client's user changes. With `null` for a name, every client gets the data unasked.
   */
  publish(
    name: string | null | Record<string, PublishHandler>,
    handler?: PublishHandler,
    options?: { is_auto?: boolean },
  ): void {
    if (isRecord(name)) return Object.entries(name).forEach((entry) => this.publish(...entry));
    this.addPublication(name || null, handler as PublishHandler, options?.is_auto === true);
    if (!name) for (const session of this.sessions.values()) session.push(handler as PublishHandler);
  }

  /**
   * ### Meteor.onConnection
   *
   * `Meteor.onConnection(fn)` calls `fn` with each new connection, which has `id`, `clientAddress`,
   * `httpHeaders`, `close()` and `onClose(fn)`. It returns `{ stop }`.
   */
  onConnection(callback: (connection: ConnectionHandle) => unknown): Stoppable {
    return this.#onConnection.register(callback);
  }

  call(name: string, ...rest: unknown[]): unknown {
    return this.apply(name, ...takeCallback(rest));
  }

  apply(name: string, args: unknown[] = [], ...rest: unknown[]): unknown {
    const callback: Callback | undefined = takeCallback(rest)[1];
    if (!callback && this.options.synchronousCalls) return callLocally(this, name, args, false);
    const result = (async () => callLocally(this, name, args, false))();
    return callback ? deliver(result, callback) : result;
  }

  callAsync(name: string, ...args: unknown[]): Promise<unknown> {
    refuseCallback(args);
    return this.applyAsync(name, args);
  }

  async applyAsync(name: string, args: unknown[] = []): Promise<unknown> {
    return callLocally(this, name, args, true);
  }

  subscriptionsOf(sessionId: string): SubscriptionView[] {
    return this.sessions.get(sessionId)?.subscriptions.views() ?? [];
  }

  /** Closes every session. */
  close(): void {
    for (const session of this.sessions.values()) session.connection.close();
  }

  /** The version to speak is the first in the client's list that this server knows. */
  #negotiate(line: Line, visitor: Visitor | undefined, { version, support }: Message): Session | undefined {
    const offered = isStrings(support) && support.includes(version as string) ? support : [];
    const agreed = offered.find((each) => DDP_VERSIONS.includes(each));
    if (agreed && agreed === version) {
      // The oldest version has no heartbeats.
      return new Session(
        this,
        line,
        visitor,
        agreed === 'pre1' ? { ...this.options, heartbeatInterval: 0 } : this.options,
      );
    }
    line.send({ msg: 'failed', version: agreed ?? DDP_VERSIONS[0] });
    line.close();
    return undefined;
  }

  #welcome(line: Line, session: Session): void {
    const universal = [...this.universal_publish_handlers];
    this.sessions.set(session.connection.id, session);
    line.send({ msg: 'connected', session: session.connection.id });
    this.#onConnection.call(session.connection);
    for (const handler of universal) session.push(handler);
  }
}
