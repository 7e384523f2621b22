/** The start-up that both sides share: the hidden runtime, then the packages, then a loader for the app. */
import type { Program } from '../../build/types.ts';
import { Carrier } from '../context/carrier.ts';
import { followCallbacks } from '../context/index.ts';
import { RUNTIME } from '../modules/compiled.ts';
import { NPM_LIBRARIES } from '../modules/externals.ts';
import { library } from '../modules/libraries.ts';
import { type External, Loader } from '../modules/loader.ts';
import { LoopGuard, type LoopPolicy } from '../modules/loop-guard.ts';
import type { ClientApp, PackageExports, ServerApp } from '../package.ts';

/** `installed` holds the exports of every package that came before. */
export type Install<App> = (app: App, installed: PackageExports) => PackageExports | void;

/** Code to install if the app has the first of `names`. Each of the names can then import its exports. */
export type PackageRow<App> = [names: string[], install: Install<App>];

export interface BootOptions {
  /** What happens to a loop that runs too long: it is ended with an error, or only reported. */
  loops?: 'stop' | 'warn';
}

export function defineGlobals(values: Record<string, unknown>): void {
  for (const [name, value] of Object.entries(values)) {
    Object.defineProperty(globalThis, name, { value, writable: true, configurable: true, enumerable: true });
  }
}

/** The `install` of a package that is an optional library. */
export function fromLibrary<App>(name: string): Install<App> {
  return (app, installed) => (library(name) as { install: Install<App> }).install(app, installed);
}

/** Installs packages in order and makes their exports global. Gives each package's exports, by name. */
export function installPackages<App extends ClientApp | ServerApp>(
  program: Program,
  app: App,
  rows: PackageRow<App>[],
) {
  followCallbacks();
  // The app's own frame must be in the stack of an error that is thrown deep inside a package.
  Error.stackTraceLimit = 50;
  const byName: Record<string, PackageExports> = Object.create(null);
  for (const name of program.packages) byName[name] = {};
  const installed: PackageExports = {};
  const { rootUrl, settings } = app.host;
  const config = {
    meteorRelease: program.release,
    ROOT_URL: rootUrl,
    ROOT_URL_PATH_PREFIX: '',
    PUBLIC_SETTINGS: settings['public'] ?? {},
  };
  defineGlobals({ global: globalThis, Package: byName, __meteor_runtime_config__: config });
  for (const [names, install] of rows) {
    if (!byName[names[0]!]) continue;
    const exports = install(app, installed) ?? {};
    for (const name of names) Object.assign(byName[name] ?? {}, exports);
    Object.assign(installed, exports);
    defineGlobals(exports);
  }
  return byName;
}

/** `fallback` answers for imports that are neither Meteor packages nor built-in npm packages. */
export function createLoader(
  program: Program,
  packages: Record<string, PackageExports>,
  loops: LoopPolicy,
  fallback: External,
): Loader {
  const loader = new Loader(program.modules, (specifier) =>
    specifier.startsWith('meteor/') ? packages[specifier.split('/')[1]!] : fallback(specifier),
  );
  const shell = loader.shell();
  const value = Object.freeze({ guard: new LoopGuard(loops), Carrier, shell });
  Object.defineProperty(globalThis, RUNTIME, { value, configurable: true });
  if (packages['modules']) defineGlobals({ require: shell.require });
  return loader;
}

export function builtInNpmPackage(specifier: string): unknown {
  return library(NPM_LIBRARIES.get(specifier) ?? '');
}

/** Evaluates the entries in order. One with a top-level `await` finishes before the next starts. */
export async function runEntries(program: Program, loader: Loader): Promise<void> {
  for (const path of program.entries) {
    const pending = loader.run(path);
    if (pending) await pending;
  }
}
