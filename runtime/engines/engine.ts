/** The one interface that `worker`, `node` and `webcontainer` implement: a place to run a server. */
import type { Build, ProjectFiles, ServerProgram } from '../build/types.ts';
import type { Json, JsonObject, Side, Socket, SourcePlace } from '../meteor/host.ts';
import type {
  DatabaseChange,
  DatabaseSnapshot,
  Definition,
  ServerNotice,
  SubscriptionView,
} from '../meteor/tools.ts';

export type EngineKind = 'worker' | 'node' | 'webcontainer';

export type Unsubscribe = () => void;

export interface Listenable<Events> {
  on<Name extends keyof Events>(name: Name, listener: (event: Events[Name]) => void): Unsubscribe;
}

export interface LogLine {
  level: 'log' | 'info' | 'warn' | 'error' | 'debug';
  text: string;
}

/** An error from building or running an app. */
export interface Problem {
  kind: 'build' | 'thrown' | 'loop' | 'crash';
  side: Side;
  message: string;
  place: SourcePlace | null;
  stack?: string;
}

/** The outcome of a line typed into a console, or of code run by a check. Promises are awaited. */
export type Evaluation =
  | {
      ok: true;
      /** As a console prints it. */ text: string;
      /** As EJSON, where it has such a form. */ value?: Json;
    }
  | { ok: false; text: string };

/** The control channel. App code, and visitors of a served app, cannot reach it. */
export interface ServerControl {
  /** Runs code in the server's global scope, as `meteor shell` does. */
  evaluate(code: string): Promise<Evaluation>;
  mongo(input: string): Promise<string>;
  definitions(): Promise<Definition[]>;
  subscriptions(session: string): Promise<SubscriptionView[]>;
}

export interface ServerLaunch {
  files: ProjectFiles;
  build: Build;
  program: ServerProgram;
  settings: JsonObject;
  database: DatabaseSnapshot | null;
}

export interface EngineEvents {
  log: LogLine;
  problem: Problem;
  notice: ServerNotice;
  /** Writes, in order. Whoever starts the engine keeps them, so a crash loses none. */
  database: DatabaseChange[];
}

export interface Engine extends Listenable<EngineEvents> {
  readonly kind: EngineKind;
  readonly control: ServerControl;
  /** Starts the server, or replaces the running one. Settles once start-up code has run. */
  start(launch: ServerLaunch): Promise<void>;
  /** Opens a DDP connection to the running server. */
  connect(): Promise<Socket>;
  dispose(): Promise<void>;
}
