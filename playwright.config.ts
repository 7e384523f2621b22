import { defineConfig } from '@playwright/test';
import { findChromium, QUIET_ARGS } from './runtime/cli/browser.ts';

// Playwright forces colour on its workers, and Node then warns of the clash in every process that a test starts.
delete process.env.NO_COLOR;

export default defineConfig({
  testDir: 'e2e',
  testMatch: '**/*.spec.ts',
  fullyParallel: true,
  forbidOnly: true,
  workers: 2,
  timeout: 90_000,
  expect: { timeout: 20_000 },
  reporter: [['list'], ['json', { outputFile: '.cache/e2e.json' }]],
  use: {
    viewport: { width: 1366, height: 768 },
    screenshot: 'only-on-failure',
    serviceWorkers: 'block',
    launchOptions: {
      executablePath: findChromium(),
      // No name resolves but loopback's, so not even a request that no route sees can leave.
      args: [
        ...QUIET_ARGS,
        '--no-proxy-server',
        '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.*',
      ],
    },
  },
});
