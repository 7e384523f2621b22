/**
 * Playwright's `test`, with the built site as `baseURL`. The browser resolves no name off loopback (see
 * `playwright.config.ts`); a test that asks for `blocked` also learns what was tried, at the cost of the HTTP cache.
 */
import { test as base } from '@playwright/test';
import { startBolide } from './bolide.ts';

export { expect } from '@playwright/test';

const OFF_LOOPBACK = /^(https?|wss?):\/\/(?!(localhost|127\.\d+\.\d+\.\d+|\[::1\])(:\d+)?\/)/;

/** Call it on a context that a test makes for itself. Returns the list of blocked URLs, which grows. */
export async function blockOffLoopback(context) {
  const blocked = [];
  await context.route(OFF_LOOPBACK, (route) => {
    blocked.push(route.request().url());
    return route.abort('blockedbyclient');
  });
  return blocked;
}

export const test = base.extend({
  siteUrl: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const site = await startBolide(['serve', '--port', '0']);
      await use(site.url);
      await site.stop();
    },
    { scope: 'worker' },
  ],
  baseURL: ({ siteUrl }, use) => use(siteUrl),
  blocked: async ({ context }, use) => use(await blockOffLoopback(context)),
});
