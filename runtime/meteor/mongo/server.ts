/** On the server, a named collection lives in the database, unless it is given another server's connection. */
import { defaultServer } from '../ddp-server/default.ts';
import type { PackageExports, ServerApp } from '../package.ts';
import { directBackend } from './backend.ts';
import { backCollectionsWith } from './collection.ts';
import { Database } from './database/database.ts';
import { serverOnly } from './driver/server-only.ts';
import type * as Engine from './engine/index.ts';
import { installShared } from './index.ts';
import { mutationMethods } from './mutation-methods.ts';
import { remoteBackend } from './remote.ts';
import { createShell } from './shell/shell.ts';

export function install(app: ServerApp): PackageExports {
  const asyncOnly = app.dialect === 'modern';
  const database = new Database({
    stored: app.host.database,
    persist: (changes) => app.host.persist(changes),
    engine: () => app.library('mongo-engine') as typeof Engine | undefined,
    asyncOnly,
  });
  app.tools.mongo = createShell(database);

  backCollectionsWith((name, options, collection) => {
    // A server that is another's client runs no stubs: it waits for the real answer.
    if (options.connection)
      return remoteBackend(name, options.connection, {
        ...options,
        defineMutationMethods: false,
        resolverType: 'server',
      });
    const documents = database.collection(name);
    const server = defaultServer();
    const isServed = options.connection !== null;
    const isRepeat = options._suppressSameNameError && server.hasMethod(`/${name}/insert`);
    if (isServed && !isRepeat && options.defineMutationMethods !== false) {
      server.methods(mutationMethods(collection, documents, app));
    }
    if (isServed && app.packages.has('autopublish') && !options._preventAutopublish) {
      server.publish(null, () => documents.find(), { is_auto: true });
    }
    return {
      ...directBackend(documents),
      server: serverOnly(documents, database, app.host.settings),
      asyncOnly,
    };
  });
  return installShared(app);
}
