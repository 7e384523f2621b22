/** Monaco's own widgets have no roles to go by, so its classes find them. */
import {
  button,
  clientOf,
  codeOf,
  expectAccessibleInBothThemes,
  monacoLine,
  openStep,
  PLAIN_EDITOR,
} from './support/lesson-page.ts';
import { expect, test } from './support/test.ts';

const [HTML, SCRIPT] = ['client/main.html', 'client/main.js'];
const suggestions = (page) => page.getByRole('listbox', { name: 'Suggest' });
const underlines = (page) => page.locator('.squiggly-error, .squiggly-warning, .squiggly-info');
const openTab = (page, path) => button(page.getByRole('group', { name: 'Recent files' }), path).click();

async function openMonaco(page, path) {
  await openStep(page, 'leaving-cancels');
  await expect(page.locator('.monaco-editor')).toBeVisible();
  await openTab(page, path);
  await page.keyboard.press('Alt+2');
  await expect(codeOf(page, path)).toBeFocused();
}

async function pressAll(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

test.use({ reducedMotion: 'reduce' });

test('scripts get Meteor’s API, and errors in place but no false ones', async ({ page, blocked }) => {
  test.slow();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  await openMonaco(page, SCRIPT);
  // The step opens where its edit goes.
  await expect(monacoLine(page, 'lists.insertAsync')).toBeVisible();
  await pressAll(page, 'Control+End');
  await page.keyboard.type('lists.findOneA');
  await expect(suggestions(page)).toContainText('findOneAsync', { timeout: 60_000 });
  await pressAll(page, 'Tab', '(');
  await expect(page.locator('.parameter-hints-widget')).toContainText(/findOneAsync\(selector/);
  await pressAll(page, 'Escape', 'Control+Home');
  await monacoLine(page, 'meteor/tracker').getByText('Tracker', { exact: true }).hover();
  await expect(page.getByRole('tooltip').filter({ hasText: 'Tracker' })).toContainText(/comput|rerun/i);
  await expect(underlines(page)).toHaveCount(0);

  await pressAll(page, 'Control+End');
  await page.keyboard.type(' oops');
  await expect(page.getByRole('region', { name: 'Problems' })).toContainText('Build error');
  await expect(underlines(page)).toBeInViewport();
  await expect(page.locator('#announce-polite')).toContainText(`Error in ${SCRIPT}, line`);
  await expect(clientOf(page).getByText('Books')).toBeVisible();
  await expectAccessibleInBothThemes(page);
  await page.keyboard.press('Home');
  await page.keyboard.type('// ');
  await expect(underlines(page)).toHaveCount(0);
  expect({ errors, blocked }).toEqual({ errors: [], blocked: [] });
});

test('templates get block tags that match, and each file keeps its history and cursor', async ({ page }) => {
  await openMonaco(page, HTML);
  await monacoLine(page, '<main>').click();
  await pressAll(page, 'End', 'Enter');
  await page.keyboard.type('{{#unl');
  await expect(suggestions(page)).toContainText('unless');
  await pressAll(page, 'Tab');
  await page.keyboard.type('false');
  await pressAll(page, 'Escape', 'ArrowDown', 'End');
  await page.keyboard.type('Shown');
  await expect(clientOf(page).getByText('Shown')).toBeVisible();
  await expect(underlines(page)).toHaveCount(0);

  const colorOf = (part) => part.evaluate((element) => getComputedStyle(element).color);
  const keyword = monacoLine(page, '{{/unless}}').getByText('unless');
  expect(await colorOf(keyword)).not.toBe(await colorOf(monacoLine(page, 'Shown').getByText('Shown')));
  await keyword.click();
  await expect(page.locator('.wordHighlight')).toHaveCount(2);

  await pressAll(page, 'ArrowUp', 'End');
  await openTab(page, SCRIPT);
  await pressAll(page, 'Alt+2', 'Control+End');
  await page.keyboard.type('// elsewhere');
  await openTab(page, HTML);
  await pressAll(page, 'Alt+2');
  await page.keyboard.type('!');
  await expect(clientOf(page).getByText('Shown!')).toBeVisible();
  await pressAll(page, 'Control+Z', 'Control+Z');
  await expect(clientOf(page).getByText('Shown')).toBeHidden();
  await openTab(page, SCRIPT);
  await expect(monacoLine(page, 'elsewhere')).toBeVisible();
});

test.describe('on a touch screen', () => {
  test.use(PLAIN_EDITOR);

  test('each file keeps its cursor', async ({ page }) => {
    await openStep(page, 'leaving-cancels');
    await openTab(page, SCRIPT);
    await pressAll(page, 'Alt+2', 'Control+Home', 'End');
    await openTab(page, HTML);
    await expect(codeOf(page, SCRIPT)).toBeHidden();
    await openTab(page, SCRIPT);
    await pressAll(page, 'Alt+2');
    await page.keyboard.type('//here');
    await expect(codeOf(page, SCRIPT)).toHaveValue(/^import .*;\/\/here\n/);
  });
});
