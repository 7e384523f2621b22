import { readFileSync } from 'node:fs';
import {
  button,
  chooseFromMenu,
  clientOf,
  codeOf,
  expectAccessibleInBothThemes,
  openStep,
  PLAIN_EDITOR,
  replaceCode,
  runInConsole,
} from './support/lesson-page.ts';
import { expect, test } from './support/test.ts';

const HTML = 'client/main.html';

test.use(PLAIN_EDITOR);

test('the last keystroke, the open file and the database survive a reload', async ({ page }) => {
  await openStep(page, 'second-client');
  await runInConsole(page, "lists.insertAsync({ Category: 'Kites' })");
  await expect(clientOf(page, 'B').getByText('Kites')).toBeVisible();
  await button(page, 'Files').click();
  await page.getByRole('treeitem', { name: 'client/main.css' }).click();
  await page.keyboard.press('Control+End');
  await page.keyboard.type('/* last */');
  await page.reload();
  await expect(codeOf(page, 'client/main.css')).toHaveValue(/\/\* last \*\/$/);
  await expect(clientOf(page).getByText('Kites')).toBeVisible();

  await button(page, 'Reset this step').click();
  await expect(clientOf(page).getByText('Kites')).toBeHidden();
  await expect(clientOf(page).getByText('Books')).toBeVisible();
  await button(page, 'Undo').click();
  await expect(clientOf(page).getByText('Kites')).toBeVisible();
});

test('two tabs on one step build on each other’s edits', async ({ page, context }) => {
  const other = await context.newPage();
  await Promise.all([openStep(page, 'live-code'), openStep(other, 'live-code')]);
  await replaceCode(page, HTML, 'Hello', 'One');
  await expect(codeOf(other, HTML)).toHaveValue(/One/);
  await replaceCode(other, HTML, 'One', 'One and two');
  await expect(clientOf(page).getByRole('heading')).toHaveText('One and two');
});

test('a draft is kept, and marked, when its lesson has changed', async ({ page }) => {
  await openStep(page, 'live-code');
  await replaceCode(page, HTML, 'Hello', 'Mine');
  await page.route('**/live-code.json', async (route) =>
    route.fulfill({ json: { ...(await (await route.fetch()).json()), hash: 'revised' } }),
  );
  await page.reload();
  await expect(page.getByText('This lesson has changed')).toBeVisible();
  await expectAccessibleInBothThemes(page);
  await button(page, 'Keep my edits').click();
  await expect(page.getByText('This lesson has changed')).toBeHidden();
  await expect(codeOf(page, HTML)).toHaveValue(/Mine/);
});

test('full storage is told, and the downloaded work imports once there is room', async ({
  page,
  context,
}) => {
  await openStep(page, 'live-code');
  await page.evaluate(() => {
    for (let size = 2 ** 23; size >= 1; size /= 2) {
      try {
        localStorage.setItem(`filler ${size}`, 'x'.repeat(size));
      } catch {
        // Try a smaller piece.
      }
    }
  });
  await replaceCode(page, HTML, 'Hello', 'Rescued');
  await expect(page.getByText('storage for the site is full')).toBeVisible();
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    button(page, 'Download my work').click(),
  ]);
  const buffer = readFileSync(await download.path());

  await page.evaluate(() => localStorage.clear());
  await page.close();
  page = await context.newPage();
  await openStep(page, 'live-code');
  await expect(codeOf(page, HTML)).toHaveValue(/Hello/);
  const importFile = async (content) => {
    const [chooser] = await Promise.all([
      page.waitForEvent('filechooser'),
      chooseFromMenu(page, 'More', 'Import'),
    ]);
    await chooser.setFiles({ name: 'work.json', mimeType: 'application/json', buffer: content });
  };
  await importFile(buffer.subarray(0, 100));
  await expect(page.getByText(/work.json is not a Bolide progress file: it is cut off/)).toBeVisible();
  await expectAccessibleInBothThemes(page);
  await importFile(buffer);
  await expect(clientOf(page).getByRole('heading')).toHaveText('Rescued');
});

test('with storage denied the course works, says so, and keeps edits from step to step', async ({ page }) => {
  await page.addInitScript(() => {
    const get = () => {
      throw new DOMException('Denied', 'SecurityError');
    };
    if (window === top)
      for (const name of ['localStorage', 'indexedDB']) Object.defineProperty(window, name, { get });
  });
  await openStep(page, 'live-code');
  await expect(page.getByText('does not let the site store anything')).toBeVisible();
  await replaceCode(page, HTML, 'Hello', 'Kept');
  await page.getByRole('link', { name: 'Next' }).click();
  await expect(clientOf(page).getByRole('heading')).toHaveText('Lending Library');
  await page.getByRole('link', { name: 'Back' }).click();
  await expect(clientOf(page).getByRole('heading')).toHaveText('Kept');
});
