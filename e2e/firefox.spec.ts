/** The steps of `support/lending-library.ts`, in Firefox. */
import { findFirefox } from '../scripts/setup/browsers.ts';
import { test } from './support/firefox.ts';
import { expect } from './support/test.ts';

test.skip(!findFirefox(), 'Firefox is not installed. FIREFOX can name it.');

test('in Firefox a newcomer edits the Lending Library, and watches its DDP traffic', async ({
  firefox: page,
  siteUrl,
}) => {
  test.slow();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  const frameOf = async (id) => (await page.waitForSelector(`iframe[title="Client ${id}"]`)).contentFrame();
  const texts = (frame, selector) =>
    frame.$$eval(selector, (all) => all.map(({ textContent }) => textContent.replace(/\s+/g, ' ').trim()));
  // An edit replaces a client's frame, even in mid-question.
  const inClient = (id, selector) =>
    frameOf(id)
      .then((frame) => texts(frame, selector))
      .catch(() => []);
  const frames = () => texts(page, '[aria-label="DDP inspector"] [role=listbox] [role=option]');
  const answers = async () => (await frames()).filter((row) => /receives result(?!.*in flight)/.test(row));
  const clearLog = () => page.locator('[aria-label="Clear the log"]').click();

  async function addCategory(name) {
    const frame = await frameOf('A');
    await frame.locator('[aria-label="Add a category"]').click();
    await frame.waitForSelector('input:focus');
    await page.keyboard.type(name);
    await page.keyboard.press('Enter');
  }

  await page.goto(siteUrl);
  await page.locator('a::-p-text(Start the course)').click();
  await expect.poll(() => inClient('A', '.category')).toContain('Books');

  await page.locator('.view-line ::-p-text(h1)').setTimeout(60_000).click();
  await page.keyboard.press('End');
  for (let left = '</h1>'.length; left > 0; left--) await page.keyboard.press('ArrowLeft');
  await page.keyboard.type(' Two');
  for (const id of ['A', 'B']) {
    await expect.poll(() => inClient(id, 'h1')).toEqual(['Lending Library Two']);
    await expect.poll(() => inClient(id, '.category')).toContain('Books');
  }
  expect(await page.evaluate(() => document.activeElement.ariaLabel)).toContain('Code of client/main.html');

  await clearLog();
  await addCategory('Games');
  await expect.poll(() => inClient('B', '.category')).toContain('Games');
  for (const frame of [
    /A sends method .*Games/,
    /B receives added .*Games/,
    /A receives result/,
    /A receives updated/,
  ])
    await expect.poll(frames).toContainEqual(expect.stringMatching(frame));

  await clearLog();
  await page.focus('[aria-label="Latency"]');
  await page.keyboard.press('End');
  await addCategory('Kites');
  await expect.poll(() => inClient('A', '.category')).toContain('Kites');
  expect(await answers()).toEqual([]);
  await expect.poll(answers).toHaveLength(1);
  await expect.poll(() => inClient('B', '.category')).toContain('Kites');
  expect(errors).toEqual([]);
});
