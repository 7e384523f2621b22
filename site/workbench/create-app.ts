import { libraries } from 'virtual:bolide-libraries';
import type { BrowserEngineKind, LiveApp } from '../../runtime/engines/live-app.ts';
import { createLiveApp } from '../../runtime/engines/live/index.ts';
import { config } from '../config.ts';
import { keepOfflineAfterPreview } from '../offline/after-preview.ts';

/** A `LiveApp` on this site's runtime and configuration. */
export function createSiteApp(engine: BrowserEngineKind): LiveApp {
  const app = createLiveApp({ libraries, engine, webcontainerApiKey: config.webcontainerApiKey });
  keepOfflineAfterPreview(app);
  return app;
}
