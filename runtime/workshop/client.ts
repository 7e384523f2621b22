/** A connection to a room, on the DDP client that apps use. It signs in again whenever it reconnects. */
import { Connection, type ConnectionOptions } from '../meteor/ddp-client/connection.ts';
import type { Fields } from '../meteor/ddp-common/documents.ts';
import type { MeteorError } from '../meteor/meteor/error.ts';
import { Tracker } from '../meteor/tracker/index.ts';
import { SOCKET_PATH, type Collections, type Methods, type Publications, type Welcome } from './protocol.ts';

/** A room comes back within seconds, so waits do not grow as an app's do. They vary, to spread a crowd. */
const retryWait = (): number => 1000 + Math.random() * 2000;

export interface RoomClientOptions extends Pick<ConnectionOptions, 'openSocket'> {
  signIn?: [method: 'learner.enter' | 'teacher.enter', secret: string];
  /** Each time that signing in works. */
  onwelcome?(welcome: Welcome): void;
  /** When the connection is lost, and after each try that fails. */
  onlost?(): void;
  /** When the room refuses the secret, or ends a subscription. */
  onrefused?(error: MeteorError): void;
}

export class RoomClient {
  readonly #connection: Connection;
  readonly #options: RoomClientOptions;
  readonly #retrying: { stop(): void };

  constructor(siteUrl: string, options: RoomClientOptions = {}) {
    const { signIn, openSocket } = options;
    const url = new URL(SOCKET_PATH, siteUrl).href.replace(/^http/, 'ws');
    const connection = (this.#connection = new Connection(url, { openSocket }));
    this.#options = options;
    if (signIn) connection.onReconnect = () => this.#signIn(...signIn);
    this.#retrying = Tracker.autorun(() => {
      if (connection.status().status !== 'waiting') return;
      const timer = setTimeout(() => connection.reconnect(), retryWait());
      Tracker.onInvalidate(() => clearTimeout(timer));
      options.onlost?.();
    });
  }

  /** Waits for the room if it is away. A call that is cut off fails, and is not made twice. */
  call<Name extends keyof Methods>(name: Name, ...params: Parameters<Methods[Name]>): Promise<void> {
    return new Promise((resolve, reject) => {
      this.#connection.apply(name, params, { noRetry: true }, (error) => (error ? reject(error) : resolve()));
    });
  }

  /** Returns a function that ends the subscription. */
  subscribe<Name extends keyof Publications>(
    name: Name,
    params: Parameters<Publications[Name]>,
    onReady?: () => void,
  ): () => void {
    const onStop = (error?: MeteorError): void => error && this.#options.onrefused?.(error);
    return this.#connection.subscribe(name, ...params, { onReady, onStop }).stop;
  }

  /** Calls `show` with a new map whenever the collection changes. A document that did not change is the same object. */
  mirror<Name extends keyof Collections>(
    name: Name,
    show: (documents: ReadonlyMap<string, Collections[Name]>) => void,
  ): void {
    const documents = new Map<string, Fields>();
    this.#connection.registerStore(name, {
      ids: () => documents.keys(),
      get: (id) => documents.get(id) ?? null,
      show(changes) {
        for (const [id, fields] of changes) {
          if (fields) documents.set(id, fields);
          else documents.delete(id);
        }
        show(new Map(documents as Map<string, unknown> as Map<string, Collections[Name]>));
      },
    });
  }

  close(): void {
    this.#retrying.stop();
    this.#connection.close();
  }

  #signIn(method: string, secret: string): void {
    this.#connection.apply(method, [secret], { wait: true, noRetry: true }, (failure, welcome) => {
      const error = failure as MeteorError | undefined;
      if (!error) this.#options.onwelcome?.(welcome as Welcome);
      else if (error.error !== 'invocation-failed') this.#options.onrefused?.(error);
    });
  }
}
