/** Which engine runs the server: the address decides, then the learner's last choice, then the site's owner. */
import type { BrowserEngineKind } from '../../runtime/engines/live-app.ts';
import { config } from '../config.ts';
import { readPreference, writePreference } from '../ui/preferences.ts';

export const engines: Record<BrowserEngineKind, { name: string; purpose: string }> = {
  worker: { name: 'Built-in', purpose: 'Starts at once and works offline. The server runs in a Web Worker.' },
  webcontainer: {
    name: 'WebContainer',
    purpose: 'A real Node process and shell. Needs the network, and some seconds to start.',
  },
};

export function preferredEngine(): BrowserEngineKind {
  const wishes = [
    new URLSearchParams(location.search).get('engine'),
    readPreference('engine'),
    config.engine,
  ];
  return wishes.find((wish): wish is BrowserEngineKind => Object.hasOwn(engines, wish ?? '')) ?? 'worker';
}

export function rememberEngine(engine: BrowserEngineKind): void {
  writePreference('engine', engine);
  const url = new URL(location.href);
  if (!url.searchParams.has('engine')) return;
  url.searchParams.set('engine', engine);
  history.replaceState(history.state, '', url);
}
