/** What a `LiveApp` needs of an engine, beyond running a server. */
import type { FileContent, LibrarySource, ProjectFiles } from '../build/types.ts';
import type { ShellProcess, TerminalSize } from '../terminal/project.ts';
import type { Dial } from './channel/channel.ts';
import type { Engine, EngineEvents, Listenable } from './engine.ts';
import type { AppStatus, BrowserEngineKind, LiveAppEvents } from './live-app.ts';

/** The world as one app's server sees it. */
export interface EngineOptions {
  libraries: LibrarySource;
  rootUrl: string;
  /** Opens the connections that the server itself asks for. */
  dial: Dial;
  publicFile(path: string): FileContent | undefined;
}

export type Fallback = NonNullable<AppStatus['fallback']>;

export interface BrowserEngineEvents extends EngineEvents {
  /** The server has ended by itself. A problem has said why. */
  exit: undefined;
  /** The engine itself can go no further. */
  broken: Fallback;
  file: LiveAppEvents['file'];
}

export interface BrowserEngine extends Omit<Engine, 'on'>, Listenable<BrowserEngineEvents> {
  readonly kind: BrowserEngineKind;
  /** Where previews load from, if the engine serves them. */
  readonly frameUrl?: string;
  /** Keeps the engine's own copy of the project up to date, if it has one. */
  writeFiles?(files: ProjectFiles): void;
  openShell?(size: TerminalSize, onOutput: (text: string) => void): Promise<ShellProcess>;
  /** Ends the running server, if any. Settles, and never rejects, once its last write has been reported. */
  stop(): Promise<void>;
  /** Tells the server that connections which are waiting to retry may do so now. */
  online(): void;
  /** Gets ready for the next start, at a quiet moment. */
  prepare?(): void;
}
