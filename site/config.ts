/** What the site's owner chose when publishing it, from the page's `#bolide-config` script. */
import type { BrowserEngineKind } from '../runtime/engines/live-app.ts';

export interface SiteConfig {
  /** The engine for a visitor who has not picked one. */
  engine?: BrowserEngineKind;
  webcontainerApiKey?: string;
  /** True when `bolide workshop` serves the site. */
  workshop?: boolean;
  /** Changes when any file of the site does. The dev server has none. */
  release?: string;
}

export const config: SiteConfig = JSON.parse(document.getElementById('bolide-config')?.textContent ?? '{}');
