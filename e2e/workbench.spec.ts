import {
  button,
  chooseFromMenu,
  clientOf,
  codeOf,
  expectAccessibleInBothThemes,
  openStep,
  PLAIN_EDITOR,
  runInConsole,
} from './support/lesson-page.ts';
import { expect, test } from './support/test.ts';

test.use({ ...PLAIN_EDITOR, reducedMotion: 'reduce' });

async function createFile(page, path, text) {
  await button(page, 'New file').click();
  await page.getByRole('textbox', { name: 'Path' }).fill(path);
  await page.keyboard.press('Enter');
  await codeOf(page, path).fill(text);
}

test('files are created, moved and deleted, and a deletion is undone', async ({ page }) => {
  await openStep(page, 'live-code');
  const heading = clientOf(page).getByRole('heading');
  const row = (name) => page.getByRole('treeitem', { name, exact: true });
  await createFile(page, 'client/extra.css', 'h1 { opacity: 0.5 }');
  await expect(heading).toHaveCSS('opacity', '0.5');

  await row('client/extra.css').press('F2');
  await page.getByRole('textbox', { name: 'Path' }).fill('client/main.css');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog')).toContainText('client/main.css already exists');
  await expectAccessibleInBothThemes(page);
  await page.getByRole('textbox', { name: 'Path' }).fill('imports/extra.css');
  await page.keyboard.press('Enter');
  await expect(heading).toHaveCSS('opacity', '1');

  await row('imports/extra.css').dragTo(row('client'));
  await expect(heading).toHaveCSS('opacity', '0.5');
  await button(page, 'File actions').click();
  await expect(page.getByRole('menu')).toBeVisible();
  await expectAccessibleInBothThemes(page);
  await page.getByRole('menuitem', { name: 'Delete extra.css' }).click();
  await expect(row('client/extra.css')).toBeHidden();
  await button(page, 'Undo').click();
  await expect(row('client/extra.css')).toBeVisible();
});

test('common slips are explained, beside a place that opens', async ({ page }) => {
  await openStep(page, 'each');
  const problems = page.getByRole('region', { name: 'Problems' });
  await createFile(page, 'client/slip.js', '\nTemplate.catagories.helpers({});');
  await expect(problems).toContainText('Did you mean categories?');
  await expect(page.getByRole('tab', { name: /^Console/ })).toHaveText(/\d/);
  await button(page, 'client/main.html').first().click();
  await problems.getByRole('button', { name: 'client/slip.js:2' }).click();
  await expect(codeOf(page, 'client/slip.js')).toBeFocused();
  await expectAccessibleInBothThemes(page);

  await codeOf(page, 'client/slip.js').fill("import { Email } from 'meteor/email';");
  await expect(problems).toContainText('meteor add email');
  await codeOf(page, 'client/slip.js').fill('');
  await createFile(page, 'server/slip.js', "new Mongo.Collection('notes').insert({});");
  await expect(problems).toContainText('Write await and insertAsync');
  await codeOf(page, 'server/slip.js').fill('');
  await expect(problems).toBeHidden();
  await expect(page.getByRole('tab', { name: /^Console/ })).toHaveText('Console');

  await page.getByRole('treeitem', { name: '.meteor/packages' }).click();
  const packages = codeOf(page, '.meteor/packages');
  await packages.fill((await packages.inputValue()).replace(/^autopublish.*$/m, ''));
  await expect(page.getByText('the client must subscribe')).toBeVisible();
});

test('each client has a console, with history and unfinished lines', async ({ page }) => {
  await openStep(page, 'second-client');
  const output = (id) => page.getByRole('log', { name: `Console output of client ${id}` });
  const prompt = page.getByRole('textbox', { name: 'Console of client B' });
  await runInConsole(page, "console.log('<b>' + 6 * 7)");
  await expect(output('A')).toContainText('<b>42');

  await runInConsole(page, 'lists.insertAsync({', 'B');
  await page.keyboard.type("Category: 'Games' })");
  await page.keyboard.press('Enter');
  await expect(clientOf(page).getByText('Games')).toBeVisible();
  await expect(output('B')).not.toContainText('42');
  await page.keyboard.press('ArrowUp');
  await expect(prompt).toHaveValue("lists.insertAsync({\nCategory: 'Games' })");
  await expectAccessibleInBothThemes(page);
});

test('clients run on through changes of layout, and pane sizes are remembered', async ({ page }) => {
  await openStep(page, 'second-client');
  const body = clientOf(page).locator('body');
  await body.evaluate((element) => (element.dataset.kept = 'yes'));
  await chooseFromMenu(page, 'Arrange the clients', 'Four clients');
  await expect(clientOf(page, 'D').getByText('Books')).toBeVisible();
  await button(page, 'Enlarge the inspector').click();
  await expect(page.getByTitle('Client A', { exact: true })).toBeHidden();
  await page.setViewportSize({ width: 360, height: 740 });
  await button(page, 'App').click();
  await expect(body).toHaveAttribute('data-kept', 'yes');

  await page.setViewportSize({ width: 1366, height: 768 });
  const line = page.getByRole('separator', { name: 'Width of the text' });
  await line.hover();
  await page.mouse.down();
  await page.mouse.move(683, 300);
  await page.mouse.up();
  await line.press('ArrowLeft');
  await page.reload();
  await expect(line).toHaveAttribute('aria-valuenow', '48');
});
