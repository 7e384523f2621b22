import { gzipSync } from 'node:zlib';
import { button, clientOf, monacoLine } from './support/lesson-page.ts';
import { expect, test } from './support/test.ts';

const STEP = 'learn/lending-library/leaving-cancels/';

test('a lesson shows data within 250 kB, and the rest follows without shifting a pane', async ({
  page,
  request,
}) => {
  // Every frame has its own clock, but all count from the same epoch.
  await page.addInitScript(() => {
    const observer = new MutationObserver(() => {
      if (document.querySelector('.category'))
        globalThis.shownAt ??= performance.timeOrigin + performance.now();
    });
    if (window !== top) observer.observe(document, { childList: true, subtree: true });
  });
  const boxes = () =>
    page
      .locator('[data-pane], article .prose, iframe[title]')
      .evaluateAll((parts) =>
        parts.map((part) => part.getBoundingClientRect()).map(({ x, y, width }) => [x, y, width]),
      );
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route(/monaco|\.woff2$/, (route) => released.then(() => route.continue()));
  await page.goto(STEP, { waitUntil: 'commit' });
  for (const id of ['A', 'B']) await expect(clientOf(page, id).getByText('Books')).toBeVisible();
  const before = await boxes();
  release();
  await expect(page.locator('.monaco-editor')).toBeVisible();
  await page.evaluate(() => document.fonts.ready);
  expect(await boxes()).toEqual(before);

  const shownAt = await clientOf(page)
    .locator('body')
    .evaluate(() => globalThis.shownAt);
  const urls = await page.evaluate(
    (limit) =>
      [...performance.getEntriesByType('navigation'), ...performance.getEntriesByType('resource')]
        .filter(({ startTime }) => performance.timeOrigin + startTime < limit)
        .map(({ name }) => name),
    shownAt,
  );
  const sizes = await Promise.all(
    urls.map(async (url) => gzipSync(await (await request.get(url)).body()).length),
  );
  expect(urls.join()).toContain('runtime-preview');
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThanOrEqual(250_000);
});

test('on plain HTTP a step can be edited, finished, kept and shared', async ({ page, siteUrl }) => {
  // A browser trusts loopback, so the site is answered from there under another name.
  const origin = 'http://plain.test/';
  await page.route(`${origin}**`, async (route) =>
    route.fulfill({
      response: await route.fetch({ url: route.request().url().replace(origin, new URL(siteUrl).href) }),
    }),
  );
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  await page.goto(`${origin}learn/lending-library/live-code/`);
  expect(await page.evaluate(() => [isSecureContext, 'subtle' in crypto, 'clipboard' in navigator])).toEqual([
    false,
    false,
    false,
  ]);
  await monacoLine(page, 'Hello').getByText('Hello').dblclick();
  await page.keyboard.type('Lending Library');
  await expect(page.getByRole('navigation', { name: 'Steps' })).toContainText('Done');
  await button(page, 'Share').click();
  await expect(page.getByText('The link is on your clipboard.')).toBeVisible();
  await page.reload();
  await expect(clientOf(page).getByRole('heading')).toHaveText('Lending Library');
  expect(errors).toEqual([]);
});
