/**
 * ## WebApp
 *
 * `import { WebApp } from 'meteor/webapp'`, on the server. It answers HTTP requests beside the app's
 * page. Only `bolide run` has HTTP: in a browser, handlers are accepted and never called.
 *
 * ### WebApp.handlers
 *
 * An Express app: `WebApp.handlers.use('/api', (req, res, next) => …)`, and `get`, `post` and the
 * rest. It is asked after the files of `public/`, and `WebApp.rawHandlers` before them. Releases
 * below 3 call the two `connectHandlers` and `rawConnectHandlers`.
 *
 * ### WebApp.express
 *
 * Express itself, for `WebApp.express.json()` or `WebApp.express.Router()`.
 */
import type { PackageExports } from '../package.ts';

/** What an engine with HTTP provides. */
export interface WebHandlers {
  readonly express: unknown;
  readonly handlers: unknown;
  readonly rawHandlers: unknown;
}

/** Takes any call and does nothing, so that an app with handlers still starts. */
function withoutHttp(): WebHandlers {
  let warned = false;
  const inert: object = new Proxy(() => undefined, {
    get: (target, name) =>
      typeof name === 'symbol' || /^(?:then|toString|name)$/.test(name) ? Reflect.get(target, name) : inert,
    apply() {
      if (!warned)
        console.warn('WebApp handlers are never called in a browser. To serve them, use `bolide run`.');
      warned = true;
      return inert;
    },
  });
  return { express: inert, handlers: inert, rawHandlers: inert };
}

export function install(web = withoutHttp()): PackageExports {
  const WebApp = {};
  const names = {
    express: ['express'],
    handlers: ['handlers', 'connectHandlers'],
    rawHandlers: ['rawHandlers', 'rawConnectHandlers'],
  };
  for (const [source, aliases] of Object.entries(names)) {
    for (const name of aliases)
      Object.defineProperty(WebApp, name, { get: () => web[source as keyof WebHandlers] });
  }
  return { WebApp };
}
