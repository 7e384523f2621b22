/** Finding things on a page with a workbench. */
import { expect } from '@playwright/test';
import { expectAccessible } from './accessibility.ts';

/** A touch screen gets the plain editor, which loads at once and has a value to fill and to read. */
export const PLAIN_EDITOR = { hasTouch: true };

export const clientOf = (page, id = 'A') => page.frameLocator(`iframe[title="Client ${id}"]`);

export const codeOf = (page, path) => page.getByRole('textbox', { name: `Code of ${path}` });

export const button = (page, name) => page.getByRole('button', { name, exact: true });

/** Opens a step of the Lending Library and waits for its app. */
export async function openStep(page, step) {
  await page.goto(`learn/lending-library/${step}/`);
  await expect(clientOf(page).getByRole('heading', { level: 1 })).toBeAttached();
}

/** Replaces text in the open file, in the plain editor. */
export async function replaceCode(page, path, from, to) {
  const before = await codeOf(page, path).inputValue();
  expect(before).toContain(from);
  await codeOf(page, path).fill(before.replace(from, to));
}

export async function chooseFromMenu(page, menu, item) {
  await page.getByRole('button', { name: menu, exact: true }).click();
  await page.getByRole('menu').getByText(item).click();
}

export async function runInConsole(page, code, id = 'A') {
  await page.getByRole('tab', { name: 'Console' }).click();
  await page
    .getByRole('group', { name: 'Whose console' })
    .getByRole('button', { name: `Client ${id}` })
    .click();
  await page.getByRole('textbox', { name: `Console of client ${id}` }).fill(code);
  await page.keyboard.press('Enter');
}

/** A line on show in Monaco, which has no role to find it by. */
export const monacoLine = (page, text) =>
  page.locator('.monaco-editor .view-line', { hasText: text }).first();

export async function expectAccessibleInBothThemes(page) {
  await expectAccessible(page);
  const other = (await page.locator('html').getAttribute('data-theme')) === 'dark' ? 'light' : 'dark';
  await page.emulateMedia({ colorScheme: other });
  await expect(page.locator('html')).toHaveAttribute('data-theme', other);
  await expectAccessible(page);
}
