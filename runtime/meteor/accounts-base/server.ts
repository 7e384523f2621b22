import { background } from '../ddp-common/heartbeat.ts';
import { defaultServer } from '../ddp-server/default.ts';
import { Meteor } from '../meteor/index.ts';
import type { PackageExports, ServerApp } from '../package.ts';
import { lendToMeteor, optionsIn } from './accounts-common.ts';
import { AccountsServer } from './accounts-server.ts';
import { loginLifetime } from './options.ts';
import { HASHED_TOKEN } from './resume-tokens.ts';
import { publishUsers } from './user-publications.ts';

const SWEEP_INTERVAL = 10 * 60_000;

export function install(app: ServerApp): PackageExports {
  const server = defaultServer();
  const Accounts = new AccountsServer(optionsIn(Meteor.settings), app.dialect === 'classic');
  lendToMeteor(Accounts);
  server.methods(Accounts._logins.methods());
  publishUsers(server, Accounts, Accounts._publishedFields, app.packages.has('autopublish'));
  Accounts.addDefaultRateLimit();
  Accounts.users.allow({
    update: (userId, user, fields) => user._id === userId && fields.length === 1 && fields[0] === 'profile',
    fetch: ['_id'],
  });
  // Opening the collection reads its documents, which may hold EJSON types that the app has yet to define.
  app.startup(() => {
    for (const field of ['username', 'emails.address', HASHED_TOKEN]) {
      Accounts._documents.createIndex({ [field]: 1 }, { unique: true, sparse: true });
    }
  });
  const sweep = (): void =>
    Accounts._tokens.removeOlderThan(new Date(Date.now() - loginLifetime(Accounts._options)));
  background(setInterval(sweep, SWEEP_INTERVAL));
  return { Accounts };
}
