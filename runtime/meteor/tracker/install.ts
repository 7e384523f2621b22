import type { ClientApp, PackageExports, ServerApp } from '../package.ts';
import { setErrorReporter } from './flush.ts';
import { Tracker, type Dependency } from './index.ts';

/** The same on both sides. `Deps` is Tracker's old name. */
export function install({ host, dialect }: ClientApp | ServerApp): PackageExports {
  setErrorReporter((error, during) => host.reportError(error, during));
  if (dialect === 'classic')
    Object.assign(Tracker, { depend: (dependency: Dependency) => dependency.depend() });
  return { Tracker, Deps: Tracker };
}
