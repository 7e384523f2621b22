import type { LiveApp } from '../../runtime/engines/live-app.ts';
import { headStart, lull } from '../workbench/head-start.ts';

/** For an app whose traffic never pauses. */
const LONGEST_MS = 15_000;

let arranged = false;

/** The site is stored for offline use only once the page's first app has had the network to itself. */
export function keepOfflineAfterPreview(app: LiveApp): void {
  if (arranged) return;
  arranged = true;
  headStart(app)
    .then(() => Promise.race([lull(app), new Promise((resolve) => setTimeout(resolve, LONGEST_MS))]))
    .then(() => import('./keep-offline.ts'))
    .then(({ keepOffline }) => keepOffline())
    .catch(() => (arranged = false));
}
