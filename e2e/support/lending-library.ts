/** The main lesson test, for any engine: from the home page to latency compensation. */
import { expect } from '@playwright/test';
import { clientOf, monacoLine } from './lesson-page.ts';

async function addCategory(client, name) {
  await client.getByRole('button', { name: 'Add a category' }).click();
  await client.getByRole('textbox', { name: 'New category' }).fill(name);
  await client.getByRole('textbox', { name: 'New category' }).press('Enter');
}

/** `query` is added to the home page's address. `onopen` runs once the first step shows, as to wait for an engine. */
export async function playLendingLibrary(page, { query = '', onopen = async () => {} } = {}) {
  const [a, b] = [clientOf(page, 'A'), clientOf(page, 'B')];
  const category = (client, name) => client.getByRole('button', { name, exact: true });
  const inspector = page.getByRole('region', { name: 'DDP inspector' });
  const frames = (name) => inspector.getByRole('listbox', { name: 'Frames' }).getByRole('option', { name });

  await page.goto(`./${query}`);
  await page.getByRole('link', { name: 'Start the course' }).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Welcome');
  await onopen();
  await expect(category(a, 'Books')).toBeVisible();

  await monacoLine(page, '<h1>').click();
  await page.keyboard.press('End');
  for (let left = '</h1>'.length; left > 0; left--) await page.keyboard.press('ArrowLeft');
  await page.keyboard.type(' Two');
  for (const client of [a, b]) {
    await expect(client.getByRole('heading', { level: 1 })).toHaveText('Lending Library Two');
    await expect(category(client, 'Books')).toBeVisible();
  }
  await expect(page.getByRole('textbox', { name: 'Code of client/main.html' })).toBeFocused();

  await inspector.getByRole('button', { name: 'Clear the log' }).click();
  await addCategory(a, 'Games');
  await expect(category(b, 'Games')).toBeVisible();
  for (const frame of [
    /A sends method .*Games/,
    /B receives added .*Games/,
    /A receives result/,
    /A receives updated/,
  ])
    await expect(frames(frame)).toHaveCount(1);

  await inspector.getByRole('button', { name: 'Clear the log' }).click();
  await inspector.getByRole('slider', { name: 'Latency' }).fill('5000');
  await addCategory(a, 'Kites');
  await expect(category(a, 'Kites')).toBeVisible();
  const answered = frames(/A receives result/).filter({ hasNotText: 'in flight' });
  expect([await category(b, 'Kites').count(), await answered.count()]).toEqual([0, 0]);
  await expect(answered).toHaveCount(1);
  await expect(category(b, 'Kites')).toBeVisible();
  await expect(category(a, 'Kites')).toHaveCount(1);
}
