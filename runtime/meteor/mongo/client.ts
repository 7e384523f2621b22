/** On a client, a named collection caches what its connection's server publishes. */
import { defaultConnection } from '../ddp-client/default.ts';
import { LocalCollection } from '../minimongo/local-collection.ts';
import type { ClientApp, PackageExports } from '../package.ts';
import { directBackend } from './backend.ts';
import { backCollectionsWith } from './collection.ts';
import { installShared } from './index.ts';
import { remoteBackend } from './remote.ts';

export function install(app: ClientApp): PackageExports {
  backCollectionsWith((name, options) => {
    if (options.connection === null) return directBackend(new LocalCollection(name));
    return remoteBackend(name, options.connection ?? defaultConnection(), options);
  });
  return installShared(app);
}
