/**
 * How a Meteor package joins an app. Importing a package changes nothing; its `client.ts` or
 * `server.ts` exports `install`, which boot calls once, after the packages that it depends on.
 */
import type { ClientHost, Dialect, ServerHost, Socket } from './host.ts';
import type { ClientTools, ServerTools } from './tools.ts';

interface App {
  release: string;
  dialect: Dialect;
  /** Every package in the app, implied ones included. */
  packages: ReadonlySet<string>;
  /** An optional library such as `jquery`, or `undefined` when the program does not use it. */
  library(name: string): unknown;
  /** `Meteor.startup`: runs `hook` once the app's files have loaded, or at once if start-up is over. */
  startup(hook: () => unknown): void;
}

/** What is known of whoever opened a connection. */
export interface Visitor {
  clientAddress: string;
  httpHeaders: Record<string, string>;
}

export type Accept = (socket: Socket, visitor?: Visitor) => void;

export interface ClientApp extends App {
  host: ClientHost;
  /** Packages add the tools that they can answer. */
  tools: Partial<ClientTools>;
}

export interface ServerApp extends App {
  host: ServerHost;
  tools: Partial<ServerTools>;
  /** The DDP server names the function that takes each new connection. */
  listen(accept: Accept): void;
}

/** What `import … from 'meteor/<name>'` gives. Each name is a global too. */
export type PackageExports = Record<string, unknown>;
