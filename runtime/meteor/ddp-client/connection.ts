/** A client's connection to one server. It needs no Meteor app around it. */
import { isRecord } from '../ddp-common/frames.ts';
import { defineMethods, refuseCallback } from '../ddp-common/invocation.ts';
import { takeCallback, type Callback } from '../meteor/callbacks.ts';
import { Hooks } from '../meteor/hooks.ts';
import { Meteor } from '../meteor/index.ts';
import { guarded } from '../meteor/report.ts';
import type { CachedCollection } from '../tools.ts';
import { Tracker } from '../tracker/index.ts';
import { Caller, type CallOptions, type CallPromise, type Request } from './caller.ts';
import { ClientSession, type SessionOptions } from './client-session.ts';
import type { Store, StoreLink } from './store.ts';
import { Simulation, type Stub } from './stubs.ts';
import type { SubscriptionHandle } from './subscriptions.ts';
import type { Status } from './transport.ts';

export type ConnectionOptions = SessionOptions;

export const reconnectHooks = new Hooks<[Connection]>('onReconnect');

/** `example.com`, `https://example.com/app/` and `/` all name a server. A `ws:` URL with a path is taken as it is. */
export function socketUrl(url: string): string {
  if (/^wss?:\/\/[^/]+\/./.test(url)) return url;
  const full = url.startsWith('/') ? new URL(url, Meteor.absoluteUrl()).href : url;
  const base = full.replace(/^(?:(?:http|ws)(s?):\/\/)?/, 'ws$1://').replace(/\/(websocket\/?)?$/, '');
  return `${base}/websocket`;
}

export class Connection {
  /** Called each time a socket opens. Methods that it calls go before those that are waiting. */
  onReconnect: (() => unknown) | null = null;
  readonly _methodHandlers: Record<string, Stub> = Object.create(null);
  readonly _url: string;
  readonly #session: ClientSession;
  readonly #caller: Caller;
  readonly #userChanges = new Tracker.Dependency();
  #userId: string | null = null;
  #reconnecting = false;

  constructor(url: string, options: ConnectionOptions = {}) {
    this._url = socketUrl(url);
    this.#session = new ClientSession(this._url, options, () => {
      this.#reconnecting = true;
      guarded('onReconnect callback', () => this.onReconnect?.());
      reconnectHooks.call(this);
      this.#reconnecting = false;
    });
    this.#caller = new Caller(this.#session);
  }

  get _lastSessionId(): string | null {
    return this.#session.id;
  }

  /**
   * ### Meteor.subscribe
   *
   * `Meteor.subscribe(name, ...args, [onReady | { onReady, onStop }])` asks for a publication's
   * documents, and returns `{ ready(), stop(), subscriptionId }`. `ready()` is reactive. Inside a
   * computation, the subscription stops with it, and a rerun with the same arguments keeps it.
   */
  subscribe(name: string, ...args: unknown[]): SubscriptionHandle {
    return this.#session.subscriptions.subscribe(name, args);
  }

  /** Defines stubs. */
  methods(stubs: Record<string, Stub>): void {
    defineMethods(this._methodHandlers, stubs);
  }

  /**
   * ### Meteor.call
   *
   * `Meteor.call(name, ...args, [callback])` calls a method whose stub, if it has one, is not async.
   * `callback(error, result)` runs once the method's writes are in the cache.
   */
  call(name: string, ...rest: unknown[]): unknown {
    return this.apply(name, ...takeCallback(rest));
  }

  /**
   * ### Meteor.callAsync
   *
   * `Meteor.callAsync(name, ...args)` calls a method, and gives a promise of its result. On a client,
   * the promise has two more: `stubPromise` settles when the stub has run, and `serverPromise` when
   * the server has answered.
   */
  callAsync(name: string, ...args: unknown[]): CallPromise {
    refuseCallback(args);
    return this.applyAsync(name, args, { returnServerResultPromise: true });
  }

  /**
   * ### Meteor.apply
   *
   * `Meteor.apply(name, args, [options], [callback])` is `Meteor.call` with options:
   *
   * - `wait`: send it only when earlier calls have finished, and hold later ones until it has.
   * - `onResultReceived(error, result)`: called as soon as the result comes, before the writes show.
   * - `noRetry`: if the connection drops first, fail with `invocation-failed` and do not call again.
   * - `throwStubExceptions`: if the stub throws, throw that and send nothing.
   * - `returnStubValue`: give what the stub returned, not what the server did.
   */
  apply(name: string, args?: unknown[], options?: CallOptions | Callback, callback?: Callback): unknown {
    return this.#caller.apply(this.#request(name, args, options, callback));
  }

  /**
   * ### Meteor.applyAsync
   *
   * `Meteor.applyAsync(name, args, [options])` is `Meteor.apply` for an async stub. On a client, its
   * promise waits for the server only with the option `returnServerResultPromise`.
   */
  applyAsync(
    name: string,
    args?: unknown[],
    options?: CallOptions | Callback,
    callback?: Callback,
  ): CallPromise {
    return this.#caller.applyAsync(this.#request(name, args, options, callback));
  }

  /**
   * ### Meteor.status
   *
   * `Meteor.status()` is `{ connected, status, retryCount, retryTime, reason }`, and is reactive.
   * `status` is `connected`, `connecting`, `waiting`, `offline` or `failed`.
   */
  status(): Status {
    return this.#session.transport.status();
  }

  /**
   * ### Meteor.reconnect
   *
   * `Meteor.reconnect()` tries to connect now, if the client is not connected.
   */
  reconnect(options?: { url?: string; _force?: boolean }): void {
    this.#session.transport.reconnect(options?.url && socketUrl(options.url), options?._force);
  }

  /**
   * ### Meteor.disconnect
   *
   * `Meteor.disconnect()` goes offline until `Meteor.reconnect()`. Stubs still run, and calls are queued.
   */
  disconnect(): void {
    this.#session.transport.disconnect('offline');
  }

  /** Disconnects for good. */
  close(): void {
    this.#session.transport.disconnect('failed');
  }

  /** Reactive. */
  userId(): string | null {
    this.#userChanges.depend();
    return this.#userId;
  }

  /** Changes who the client believes it is. The server is not told. */
  setUserId(userId: string | null): void {
    if (userId === this.#userId) return;
    this.#userId = userId;
    this.#userChanges.changed();
  }

  /** Feeds a collection's documents to `store`. Gives `null` if the name already has one. */
  registerStore(collection: string, store: Store): StoreLink | null {
    if (!this.#session.cache.attach(collection, store)) return null;
    return { wrote: (id, before) => this.#caller.wrote(collection, id, before) };
  }

  _describeCache(): CachedCollection[] {
    return this.#session.cache.describe();
  }

  #request(
    name: string,
    params: unknown[] = [],
    given?: CallOptions | Callback,
    callback?: Callback,
  ): Request {
    const options: CallOptions = isRecord(given) ? given : {};
    // A server has no page to keep responsive, so there a call without a callback gives its result.
    const waits = Meteor.isServer && !options.returnStubValue;
    return {
      simulation: new Simulation(name, { userId: () => this.#userId, setUserId: (id) => this.setUserId(id) }),
      stub: this._methodHandlers[name],
      params,
      options: waits ? { ...options, returnServerResultPromise: true } : options,
      callback: typeof given === 'function' ? given : callback,
      urgent: this.#reconnecting,
    };
  }
}
