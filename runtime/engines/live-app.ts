/**
 * A project running in a page: files → build → engine → tap → previews. This is all that the site
 * knows of the runtime. `createLiveApp` in `live/` makes one.
 */
import type { Diagnostic, FileContent, LibrarySource, ProjectFiles } from '../build/types.ts';
import type { CachedCollection, ClientNotice, DatabaseSnapshot, ServerNotice } from '../meteor/tools.ts';
import type { ShellProcess, TerminalSize } from '../terminal/project.ts';
import type { Evaluation, Listenable, LogLine, Problem, ServerControl } from './engine.ts';
import type { ClientId, Network } from './network.ts';

export type BrowserEngineKind = 'worker' | 'webcontainer';

export interface LiveAppOptions {
  libraries: LibrarySource;
  /** With `webcontainer`, the app starts on `worker` and moves once the container is up. */
  engine?: BrowserEngineKind;
  /** For StackBlitz's commercial licence. */
  webcontainerApiKey?: string;
  /** `false` keeps no frame or worker ready for the next edit, for an app that will not live that long. */
  spares?: boolean;
}

/** A second app beside the main one. `DDP.connect('http://localhost:<port>')` reaches it. */
export interface PeerApp {
  name: string;
  port: number;
  files: ProjectFiles;
}

export interface AppSource {
  /** A `settings.json` at the top becomes `Meteor.settings`. */
  files: ProjectFiles;
  peers?: PeerApp[];
  /** Leave it out to keep the present data; `null` starts empty. */
  database?: DatabaseSnapshot | null;
}

export interface AppStatus {
  /** The engine that runs the app or, while `progress` is set, the one that it is moving to. */
  engine: BrowserEngineKind;
  server: 'idle' | 'starting' | 'running' | 'failed';
  /** What a move to another engine is doing now, in words. Meanwhile the app keeps running. */
  progress: string | null;
  /** Why the chosen engine gave way to `worker`, and how to mend that. */
  fallback: { cause: string; remedy: string } | null;
}

export interface AppProblem extends Problem {
  /** The preview that it came from. */
  client: ClientId | null;
}

export interface LiveAppEvents {
  status: AppStatus;
  /** After each build: all that it found. */
  diagnostics: Diagnostic[];
  /** The whole present list, build errors included. A side's problems clear when its code is replaced. */
  problems: AppProblem[];
  serverLog: LogLine;
  clientLog: LogLine & { client: ClientId };
  /** A preview has run its start-up code, at first or after a reload. */
  clientReady: { client: ClientId };
  clientNotice: { client: ClientId; notice: ClientNotice };
  serverNotice: ServerNotice;
  /** `database()` has changed. */
  database: undefined;
  /** A file was changed from inside the engine, as by its shell. `null` means deleted. */
  file: { path: string; content: FileContent | null };
}

export interface Preview {
  readonly id: ClientId;
  /** Runs code in the preview's global scope, as its console does. Waits for the preview to be ready. */
  evaluate(code: string): Promise<Evaluation>;
  cache(): Promise<CachedCollection[]>;
  /** As the browser's reload button: `Session` is lost, the login is kept. */
  reload(): void;
  dispose(): void;
}

export interface LiveApp extends Listenable<LiveAppEvents> {
  readonly status: AppStatus;
  readonly problems: readonly AppProblem[];
  readonly network: Network;
  readonly server: ServerControl;
  /** Starts afresh, as for another lesson step. Settles, and never rejects, once the server is up or has failed. */
  load(source: AppSource): Promise<void>;
  /** Applies an edit: only a side that changed restarts, and one that fails to build keeps its last good code. */
  update(files: ProjectFiles): Promise<void>;
  /** Puts a frame titled `Client <id>` into `container`, which it fills. */
  addPreview(id: ClientId, container: HTMLElement): Preview;
  previews(): readonly Preview[];
  /** The page's copy of the server's data. It outlives the server. */
  database(): DatabaseSnapshot;
  /** `meteor reset`: empties the database and restarts the server. */
  resetDatabase(): Promise<void>;
  /** Moves the app, with its files and data, to another engine. */
  setEngine(engine: BrowserEngineKind): Promise<void>;
  /** Starts `jsh`, once any move between engines is over. `null` when the engine has no shell. */
  openShell(size: TerminalSize, onOutput: (text: string) => void): Promise<ShellProcess | null>;
  dispose(): void;
}
