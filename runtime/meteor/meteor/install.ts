import type { ClientApp, PackageExports, ServerApp } from '../package.ts';
import { Meteor } from './index.ts';
import { setErrorReporter } from './report.ts';

/** The same on both sides. */
export function install(app: ClientApp | ServerApp): PackageExports {
  const { host, release, dialect } = app;
  const isServer = 'listen' in app;
  setErrorReporter((error, during) => host.reportError(error, during));
  Object.assign(Meteor, {
    isServer,
    isClient: !isServer,
    release,
    settings: { public: {}, ...host.settings },
  });
  Meteor.startup = (hook) => app.startup(hook);
  Meteor.absoluteUrl.defaultOptions.rootUrl = host.rootUrl;
  if (dialect === 'classic') Object.assign(Meteor, { is_server: isServer, is_client: !isServer });
  return { Meteor };
}
