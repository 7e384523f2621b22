import type { JsonObject } from '../host.ts';
import type { ClientApp, PackageExports, ServerApp } from '../package.ts';
import { ReactiveDict } from './index.ts';
import { enableMigration, save } from './migration.ts';

/** On a client it also adds the named dictionaries to what crosses a hot code push. */
export function install(app: ClientApp | ServerApp): PackageExports {
  if ('migration' in app.host) {
    const { host, tools } = app as ClientApp;
    const others = tools.migrate;
    enableMigration(host.migration?.['reactive-dict'] as JsonObject | undefined);
    tools.migrate = () => ({ ...others?.(), 'reactive-dict': save() });
  }
  return { ReactiveDict };
}
