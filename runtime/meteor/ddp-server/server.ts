import { Meteor } from '../meteor/index.ts';
import { lend } from '../meteor/lend.ts';
import { callerPlace } from '../modules/place.ts';
import type { PackageExports, ServerApp } from '../package.ts';
import { auditArgumentChecks } from './audit.ts';
import { Server } from './ddp-server.ts';
import { setDefaultServer } from './default.ts';
import { publicationStrategies } from './strategies.ts';
import { currentFence } from './write-fence.ts';

export type { Server };

const AUTOPUBLISH_WARNING =
  'This app has Meteor.publish and the autopublish package, which still sends every collection to every client. ' +
  'To send only what you publish, run: meteor remove autopublish';

export function install(app: ServerApp): PackageExports {
  const server = new Server({
    callerPlace,
    synchronousCalls: app.dialect === 'classic',
    audit: app.packages.has('audit-argument-checks') ? auditArgumentChecks() : undefined,
  });
  setDefaultServer(server);
  app.listen((socket, visitor) => server.accept(socket, visitor));
  app.tools.definitions = () => server.definitions();
  app.tools.subscriptions = (session) => server.subscriptionsOf(session);

  let mustWarn = app.packages.has('autopublish');
  const publish: Server['publish'] = (name, handler, options) => {
    if (mustWarn && !options?.is_auto) {
      mustWarn = false;
      console.warn(AUTOPUBLISH_WARNING);
    }
    server.publish(name, handler, options);
  };
  lend(Meteor, server, ['methods', 'call', 'callAsync', 'apply', 'applyAsync', 'onConnection']);
  Object.assign(Meteor, { server, publish }, app.dialect === 'classic' && { default_server: server });
  return { DDPServer: { publicationStrategies, _CurrentWriteFence: currentFence } };
}
