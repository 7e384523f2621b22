import { writeFileSync } from 'node:fs';
import { runBolide } from './support/bolide.ts';
import { button, clientOf, codeOf, PLAIN_EDITOR, replaceCode } from './support/lesson-page.ts';
import { staticHost } from './support/static-host.ts';
import { expect, test as base } from './support/test.ts';

const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  async host({}, use) {
    const dir = test.info().outputPath('site');
    const publish = async (...options) =>
      expect((await runBolide(['build', '--out', dir, ...options])).code).toBe(0);
    await publish();
    const host = await staticHost(dir, 'my/course/');
    await use({ ...host, publish });
    host.stop();
  },
});
test.use({ serviceWorkers: 'allow' });

const stored = (page) => expect(page.getByText('now work offline').first()).toBeAttached({ timeout: 60_000 });

test('after one visit, a step that was never opened can be completed with no network', async ({
  page,
  context,
  host,
}) => {
  await page.goto(host.url);
  await stored(page);
  host.stop();
  await context.setOffline(true);

  await page.goto(`${host.url}learn/lending-library/live-code`);
  await expect(page.locator('.monaco-editor').first()).toBeVisible();
  const goals = page.getByRole('region', { name: 'Goals' });
  await expect(goals.getByRole('img', { name: 'Not met yet' })).toBeVisible();
  await page.locator('.monaco-editor .view-line').last().click();
  await page.keyboard.press('ControlOrMeta+A');
  await page.keyboard.insertText('<body><header><h1>Lending Library</h1></header></body>');
  await expect(goals.getByRole('img', { name: 'Met', exact: true })).toBeVisible();

  await page.goto(`${host.url}play`);
  await expect(clientOf(page).getByRole('heading')).toBeVisible();
  expect(await page.evaluate(() => crossOriginIsolated), 'the host sends no isolation headers').toBe(true);
});

test.describe(() => {
  test.use(PLAIN_EDITOR);

  test('a new release is offered, fetches only what changed, and keeps the draft', async ({ page, host }) => {
    await page.goto(`${host.url}learn/lending-library/live-code/`);
    await stored(page);
    await replaceCode(page, 'client/main.html', '<body>', '<body><p>My draft</p>');
    const release = () => page.locator('#bolide-config').textContent();
    const first = await release();

    const config = test.info().outputPath('config.json');
    writeFileSync(config, '{ "engine": "worker" }');
    await host.publish('--config', config);
    host.requests.length = 0;
    await page.evaluate(() => dispatchEvent(new Event('online')));
    await expect(button(page, 'Reload')).toBeVisible({ timeout: 60_000 });
    expect(host.requests.filter((path) => path.endsWith('.json'))).toEqual([]);

    await Promise.all([page.waitForEvent('load'), button(page, 'Reload').click()]);
    expect(await release()).not.toBe(first);
    await expect(clientOf(page).getByText('My draft')).toBeVisible();
    await expect(codeOf(page, 'client/main.html')).toHaveValue(/My draft/);
  });
});
