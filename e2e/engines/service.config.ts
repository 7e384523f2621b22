/** Playwright's settings for `npm run test:webcontainer`. The service needs the network and service workers. */
import { defineConfig } from '@playwright/test';
import { findChromium } from '../../runtime/cli/browser.ts';
import { packagePath } from '../../runtime/cli/paths.ts';
import { ensureChromium } from '../../scripts/setup/browsers.ts';

ensureChromium();

export default defineConfig({
  testMatch: 'service.live.ts',
  outputDir: packagePath('test-results'),
  workers: 1,
  timeout: 120_000,
  expect: { timeout: 30_000 },
  use: { launchOptions: { executablePath: findChromium() } },
});
