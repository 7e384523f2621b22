/** What an app can import that is neither its own file nor a Meteor package. */

/** The built-in npm packages: the optional library behind each specifier. */
export const NPM_LIBRARIES: ReadonlyMap<string, string> = new Map([
  ['jquery', 'jquery'],
  ['underscore', 'underscore'],
  ['chart.js', 'chart.js'],
  ['chart.js/auto', 'chart.js/auto'],
  ['chart.js/helpers', 'chart.js/helpers'],
  ['buffer', 'buffer'],
  ['node:buffer', 'buffer'],
]);

const nodeBuiltins =
  `assert async_hooks buffer child_process cluster console constants crypto dgram diagnostics_channel dns domain events fs http
  http2 https module net os path perf_hooks process punycode querystring readline stream string_decoder
  timers tls tty url util v8 vm worker_threads zlib`.split(/\s+/);

export function isNodeBuiltin(specifier: string): boolean {
  return specifier.startsWith('node:') || nodeBuiltins.includes(specifier.split('/')[0]!);
}
