/** The build's input and output: project files in, a client program and a server program out. */
import type { Dialect, Side, SourcePlace } from '../meteor/host.ts';

/** Text with LF line ends, or bytes. */
export type FileContent = string | Uint8Array;

/** A project, by relative POSIX path: `client/main.js`, `.meteor/packages`. */
export type ProjectFiles = ReadonlyMap<string, FileContent>;

/** Something wrong with a file, found without running it. */
export interface Diagnostic {
  severity: 'error' | 'warning';
  message: string;
  place: SourcePlace;
  /** The programs that it stops from building. */
  sides: Side[];
}

/**
 * `esm` has imports or exports, and `async` a top-level `await` too. `plain` has a scope of its own
 * but no such syntax. A `script` runs in the global scope.
 */
export type ModuleKind = 'esm' | 'async' | 'plain' | 'script';

/** One file, compiled. Its lines are the lines of the source. */
export interface CompiledModule {
  path: string;
  /** A classic script. Unless the kind is `script`, its value is the function that runs the module. */
  code: string;
  kind: ModuleKind;
  /** The module that each of its imports names, or the file in `node_modules` that Node is to load. */
  links: [specifier: string, path: string][];
}

/** All that one side runs. It is plain JSON, so it can be posted, piped or stored. */
export interface Program {
  /** Changes when, and only when, the program does. */
  hash: string;
  release: string;
  dialect: Dialect;
  /** Every Meteor package in the app, implied ones included. */
  packages: string[];
  /** The optional runtime libraries that it needs, such as `jquery`. */
  libraries: string[];
  modules: CompiledModule[];
  /** Paths to evaluate, in load order. */
  entries: string[];
}

export interface ClientProgram extends Program {
  /** The joined contents of every `<head>`. */
  head: string;
  styles: { path: string; css: string }[];
}

export interface ServerProgram extends Program {
  /** The files of `private/` as base64, by path inside that folder. `text` is for one not in clean UTF-8. */
  assets: [path: string, base64: string, text?: string][];
}

/** A side is `null` when an error in `diagnostics` stopped it. */
export interface Build {
  client: ClientProgram | null;
  server: ServerProgram | null;
  /** The files of `public/`, by path inside that folder. */
  publicFiles: ProjectFiles;
  diagnostics: Diagnostic[];
}

/** Hands out the prebundled runtime as text, so that a sandbox needs no network of its own. */
export interface LibrarySource {
  /** A classic script that defines the optional `libraries` and then runs the library `main`. */
  script(main: string, libraries: readonly string[]): Promise<string>;
}
