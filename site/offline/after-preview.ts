import type { LiveApp } from '../../runtime/engines/live-app.ts';
import { headStart } from '../workbench/head-start.ts';

let arranged = false;

/** The site is stored for offline use only once the page's first app has had the network to itself. */
export function keepOfflineAfterPreview(app: LiveApp): void {
  if (arranged) return;
  arranged = true;
  headStart(app)
    .then(() => import('./keep-offline.ts'))
    .then(({ keepOffline }) => keepOffline())
    .catch(() => (arranged = false));
}
