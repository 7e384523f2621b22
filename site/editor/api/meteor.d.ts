// What the editor offers for the `Meteor` object, DDP and assets. These files describe Meteor 3 to a learner's code.

type MeteorCallback<Result = void> = (error?: Meteor.Error, result?: Result) => void;

/** The core: methods, publications, subscriptions, start-up and the signed-in user. */
declare namespace Meteor {
  /** True in the browser. */
  const isClient: boolean;
  /** True on the server. */
  const isServer: boolean;
  /** True unless the app was built for production. */
  const isDevelopment: boolean;
  /** True when the app was built for production. */
  const isProduction: boolean;
  /** The app's release, such as `METEOR@3.5.2`. */
  const release: string;
  /** The app's `settings.json`. A client sees only `public`. */
  const settings: { public: Record<string, any>; [key: string]: any };

  /** The one kind of error that reaches a client. Any other arrives as `Internal server error`. */
  class Error extends globalThis.Error {
    /**
     * @param error A code for programs to test, such as `'not-owner'`.
     * @param reason A short sentence for people.
     */
    constructor(error: string | number, reason?: string, details?: any);
    error: string | number;
    reason?: string;
    details?: any;
  }

  /** Runs a function once every file has loaded. The server waits for an async one. */
  function startup(run: () => unknown): void;
  /** The app's URL, with `path` added. */
  function absoluteUrl(path?: string, options?: { secure?: boolean; rootUrl?: string }): string;
  /** As `setTimeout`, for server code. */
  function setTimeout(run: () => unknown, ms: number): any;
  /** As `setInterval`, for server code. */
  function setInterval(run: () => unknown, ms: number): any;
  /** Cancels a `Meteor.setTimeout`. */
  function clearTimeout(handle: any): void;
  /** Cancels a `Meteor.setInterval`. */
  function clearInterval(handle: any): void;
  /** Runs a function later, without waiting for it. */
  function defer(run: () => unknown): void;
  /** Makes a callback run for the present method and user, whenever it is called. */
  function bindEnvironment<F extends (...args: any[]) => unknown>(
    run: F,
    onError?: (error: unknown) => void,
  ): F;

  interface Connection {
    id: string;
    clientAddress: string;
    httpHeaders: Record<string, string>;
    close(): void;
    onClose(callback: () => void): void;
  }

  interface MethodCall {
    /** The id of the signed-in user, or `null`. Trust this, never an id among the arguments. */
    userId: string | null;
    /** True while the method runs on the client, as a stub. */
    isSimulation: boolean;
    /** The caller's connection; `null` for a call made on the server. */
    connection: Connection | null;
    /** Lets this client's next method start before this one ends. */
    unblock(): void;
    /** Changes who the connection is signed in as. */
    setUserId(userId: string | null): Promise<void>;
  }

  /** Defines functions that clients can call. Defined on a client too, a method also runs there at once, as a stub. */
  function methods(methods: Record<string, (this: MethodCall, ...args: any[]) => unknown>): void;
  /** Calls a method, and resolves with what the server returns. */
  function callAsync(
    name: string,
    ...args: any[]
  ): Promise<any> & { stubPromise: Promise<any>; serverPromise: Promise<any> };
  /** Calls a method. A last argument `(error, result) => {}` hears the answer. */
  function call(name: string, ...args: any[]): any;
  /** As `callAsync`, with the arguments as an array, and options. */
  function applyAsync(
    name: string,
    args: any[],
    options?: { wait?: boolean; noRetry?: boolean; returnStubValue?: boolean; throwStubExceptions?: boolean },
  ): Promise<any>;

  interface Publication {
    /** The id of the signed-in user, or `null`. The publication runs again when it changes. */
    userId: string | null;
    connection: Connection;
    /** Gives the subscriber a document. */
    added(collection: string, id: string, fields: object): void;
    /** Changes fields of a document that was added. `undefined` removes a field. */
    changed(collection: string, id: string, fields: object): void;
    /** Takes a document away from the subscriber. */
    removed(collection: string, id: string): void;
    /** Says that the first documents have all been sent. */
    ready(): void;
    /** Runs when the subscription ends. Stop your observers and timers here. */
    onStop(callback: () => unknown): void;
    /** Ends the subscription with an error. */
    error(error: Error): void;
    /** Ends the subscription. */
    stop(): void;
  }

  /**
   * Server only. Says which documents a subscriber gets: return a cursor or an array of cursors, or publish by hand.
   * @param name `null` sends it to every client, unasked.
   */
  function publish(name: string | null, publication: (this: Publication, ...args: any[]) => unknown): void;

  interface Subscription {
    /** True once the first documents have arrived. Reactive. */
    ready(): boolean;
    /** Ends the subscription. Its documents leave the cache. */
    stop(): void;
    subscriptionId: string;
  }

  /** Client only. Asks for a publication's documents. A last argument `{ onReady, onStop }` hears how it goes. */
  function subscribe(name: string, ...args: any[]): Subscription;
  /** The state of the connection to the server. Reactive. */
  function status(): {
    connected: boolean;
    status: 'connected' | 'connecting' | 'failed' | 'waiting' | 'offline';
    retryCount: number;
    retryTime?: number;
    reason?: string;
  };
  /** Closes the connection until `reconnect`. Calls made meanwhile are queued. */
  function disconnect(): void;
  /** Connects again now. */
  function reconnect(): void;
  /** Server only. Hears of each new connection. */
  function onConnection(callback: (connection: Connection) => void): { stop(): void };
}

/** The protocol between clients and servers, and connections to other servers. */
declare namespace DDP {
  /** Connects to another Meteor server. Give the result to `new Mongo.Collection(name, { connection })`. */
  function connect(
    url: string,
  ): Pick<
    typeof Meteor,
    'subscribe' | 'call' | 'callAsync' | 'applyAsync' | 'methods' | 'status' | 'disconnect' | 'reconnect'
  >;
  /** Runs first after each reconnect. */
  function onReconnect(callback: (connection: ReturnType<typeof connect>) => void): { stop(): void };
}

/** Server only. Limits how often methods and subscriptions may be called. */
declare namespace DDPRateLimiter {
  /** Server only. Allows `count` matching calls in each period of `ms`. Returns the rule's id. */
  function addRule(
    matcher: {
      type?: 'method' | 'subscription';
      name?: any;
      userId?: any;
      connectionId?: any;
      clientAddress?: any;
    },
    count: number,
    ms: number,
  ): string;
  /** Removes a rule. */
  function removeRule(id: string): boolean;
}

/** Server only. Reads the files in `private/`. */
declare namespace Assets {
  /** Server only. Reads a text file of `private/`. */
  function getTextAsync(path: string): Promise<string>;
  /** Server only. Reads the bytes of a file of `private/`. */
  function getBinaryAsync(path: string): Promise<Uint8Array>;
}
