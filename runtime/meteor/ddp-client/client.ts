import { Meteor } from '../meteor/index.ts';
import { lend } from '../meteor/lend.ts';
import type { ClientApp, PackageExports } from '../package.ts';
import { Tracker } from '../tracker/index.ts';
import { setDefaultConnection } from './default.ts';
import { Connection, DDP } from './index.ts';

export function install({ host, tools, dialect }: ClientApp): PackageExports {
  const connection = new Connection(host.rootUrl, { notify: (notice) => host.notify(notice) });
  setDefaultConnection(connection);
  tools.cache = () => connection._describeCache();

  lend(Meteor, connection, ['subscribe', 'methods', 'call', 'callAsync', 'apply', 'applyAsync']);
  lend(Meteor, connection, ['status', 'reconnect', 'disconnect']);
  Object.assign(Meteor, { connection });
  if (dialect === 'classic') {
    const { autorun, flush } = Tracker;
    Object.assign(Meteor, {
      default_connection: connection,
      connect: DDP.connect,
      autorun,
      autosubscribe: autorun,
      flush,
    });
  }
  return { DDP };
}
