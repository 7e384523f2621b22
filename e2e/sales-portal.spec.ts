import { readFileSync } from 'node:fs';
import { inspectorOf, openPanel } from './support/inspector.ts';
import { clientOf, runInConsole } from './support/lesson-page.ts';
import { expect, test } from './support/test.ts';

const figure = (client) => client.getByRole('row', { name: 'US Central' }).getByRole('button');
const slice = (client) => client.getByRole('img', { name: 'Pie chart' }).locator('.central');

async function editCentral(client, total) {
  await figure(client).click();
  await client.getByRole('textbox', { name: 'Total for US Central' }).fill(total);
  await client.getByRole('textbox', { name: 'Total for US Central' }).press('Enter');
}

async function exportedFrames(page) {
  const log = await openPanel(page, 'Log');
  const download = page.waitForEvent('download');
  await log.getByRole('button', { name: 'Export a trace' }).click();
  return JSON.parse(readFileSync(await (await download).path(), 'utf8')).frames.map(({ text }) => text);
}

test('in the secure Sales Portal, only the owner edits, and only the signed-in see', async ({ page }) => {
  const [owner, viewer] = [clientOf(page, 'A'), clientOf(page, 'B')];
  await page.goto('learn/sales-portal/take-it-home/');
  await owner.getByRole('button', { name: 'central@example.com' }).click();
  await viewer.getByRole('button', { name: 'viewer@example.com' }).click();
  await expect(slice(viewer)).toHaveAttribute('stroke-dasharray', /^3\.6\d+ 100$/);

  await test.step('the owner’s edit moves the other client’s pie', async () => {
    // As much as the other three together.
    await editCentral(owner, '3935968');
    await expect(slice(viewer)).toHaveAttribute('stroke-dasharray', '50 100');
    await expect(figure(viewer)).toHaveText('$3,935,968');
  });

  await test.step('the viewer’s edit shows, then rolls back', async () => {
    const hold = (await openPanel(page, 'Network')).getByRole('switch', { name: /Hold/ }).nth(1);
    await hold.click();
    await editCentral(viewer, '0');
    await expect(figure(viewer)).toHaveText('$0');
    await expect(slice(viewer)).toHaveAttribute('stroke-dasharray', '0 100');
    await hold.click();
    await expect(viewer.getByRole('alert')).toHaveText('Not your region.');
    for (const client of [viewer, owner]) {
      await expect(figure(client)).toHaveText('$3,935,968');
      await expect(slice(client)).toHaveAttribute('stroke-dasharray', '50 100');
    }
  });

  await test.step('signing out empties the table, and the cache behind it', async () => {
    await viewer.getByRole('button', { name: 'viewer@example.com' }).click();
    await viewer.getByRole('button', { name: 'Sign out' }).click();
    await expect(viewer.getByRole('heading', { name: 'Sign in to see the figures' })).toBeVisible();
    await expect(viewer.getByRole('row')).toHaveCount(0);
    await runInConsole(page, '`${Sales.find().count()} regions`', 'B');
    await expect(inspectorOf(page).getByText('0 regions')).toBeVisible();
    await expect(owner.getByRole('row')).toHaveCount(4);
  });

  await test.step('`owner` is on the server, and has been in no frame', async () => {
    const data = await openPanel(page, 'Data');
    await data.getByRole('combobox').selectOption('regional_sales');
    await expect(data.getByText('owner').first()).toBeVisible();
    const frames = await exportedFrames(page);
    expect(frames.filter((text) => text.includes('US Central'))).toHaveLength(2);
    expect(frames.filter((text) => text.includes('owner'))).toEqual([]);
  });
});

test('an edit made before the checks have loaded counts for a live goal', async ({ page }) => {
  let letChecksLoad;
  const edited = new Promise((resolve) => (letChecksLoad = resolve));
  await page.route('**/checks.js', (route) => edited.then(() => route.continue()));
  await page.goto('learn/sales-portal/spreadsheet/');
  await editCentral(clientOf(page, 'A'), '7');
  await expect(figure(clientOf(page, 'B'))).toHaveText('$7');
  letChecksLoad();
  await expect(page.getByRole('heading', { name: 'Step complete' })).toBeVisible();
});
