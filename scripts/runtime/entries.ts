/** The libraries of the prebundled runtime: a file, or the text of a module, for each name. */

export type Entry = string | { code: string };

/** What a script runs. One that runs on Node may import `ws` and `node:` modules. */
export const mains: Record<string, Entry> = {
  preview: 'runtime/engines/preview/inside/main.ts',
  'worker-server': 'runtime/engines/worker/main.ts',
  'node-server': 'runtime/engines/node/inside/main.ts',
  'node-page': 'runtime/engines/node/inside/page.ts',
  'webcontainer-gateway': 'runtime/engines/webcontainer/inside/gateway.ts',
  'webcontainer-meteor': 'runtime/engines/webcontainer/inside/meteor.ts',
  'webcontainer-relay': 'runtime/engines/webcontainer/inside/relay.ts',
};

/** The mains that a page waits for before its first preview. */
export const FIRST_LIBRARIES = ['worker-server', 'preview'];

/** What a program asks for when it needs it. */
export const optionals: Record<string, Entry> = {
  'mongo-engine': 'runtime/meteor/mongo/engine/index.ts',
  'accounts-base/client': 'runtime/meteor/accounts-base/client.ts',
  'accounts-base/server': 'runtime/meteor/accounts-base/server.ts',
  'accounts-password/client': 'runtime/meteor/accounts-password/client.ts',
  'accounts-password/server': 'runtime/meteor/accounts-password/server.ts',
  'ddp-rate-limiter/server': 'runtime/meteor/ddp-rate-limiter/server.ts',
  'email/server': 'runtime/meteor/email/server.ts',
  'accounts-ui/client': 'runtime/meteor/accounts-ui/client.ts',
  sha: 'runtime/meteor/sha/index.ts',
  buffer: { code: `export { Buffer } from 'buffer/index.js';` },
  jquery: { code: `export { default } from 'jquery';` },
  'jquery-migrate': { code: `import 'jquery-migrate';` },
  underscore: { code: `export { default } from 'underscore';` },
  'chart.js': { code: `export * from 'chart.js';` },
  'chart.js/helpers': { code: `export * from 'chart.js/helpers';` },
  'chart.js/auto': {
    code: `import * as all from 'chart.js';
      all.Chart.register(...all.registerables);
      export default Object.assign(all.Chart, all);`,
  },
};
