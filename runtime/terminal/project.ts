/** All that the `meteor` command needs from the engine that runs the app. */
import type { ProjectFiles } from '../build/types.ts';

export interface TerminalProject {
  /** The project's files, or at least those in `.meteor/`. */
  files(): ProjectFiles | Promise<ProjectFiles>;
  /** Replaces `.meteor/packages`. The app then restarts. */
  writePackages(text: string): void | Promise<void>;
  /** Empties the database and restarts the server. */
  resetDatabase(): Promise<void>;
  /** Runs one input of the database shell, and gives what it prints. */
  mongo(input: string): Promise<string>;
  /** Runs code in the server's global scope. */
  evaluate(code: string): Promise<{ ok: boolean; text: string }>;
}

export interface TerminalSize {
  columns: number;
  rows: number;
}

/** A shell on a pseudoterminal, on an engine that has one. */
export interface ShellProcess {
  /** What the user typed. */
  write(input: string): void;
  resize(size: TerminalSize): void;
  kill(): void;
  /** Settles when the shell has ended, for any reason. It never rejects. */
  readonly exited: Promise<unknown>;
}
