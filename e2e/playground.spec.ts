import { expectAccessible } from './support/accessibility.ts';
import {
  button,
  chooseFromMenu,
  clientOf,
  codeOf,
  PLAIN_EDITOR,
  replaceCode,
} from './support/lesson-page.ts';
import { createFile } from './support/playground.ts';
import { shareLink } from './support/share-link.ts';
import { expect, test } from './support/test.ts';

test.use(PLAIN_EDITOR);

const projectName = (page) => page.getByRole('textbox', { name: 'Project name' });
const heading = (page) => clientOf(page).getByRole('heading');
const app = (title, more = {}) => ({
  files: { 'client/main.html': `<body><h1>${title}</h1></body>`, ...more },
});

async function openFromProjects(page, name) {
  await button(page, 'Projects').click();
  await page.getByRole('dialog').getByRole('button', { name }).click();
}

test('a named project keeps its files and its data across a reload', async ({ page }) => {
  await page.goto('play');
  await openFromProjects(page, /^Chat/);
  await clientOf(page, 'A').getByRole('textbox').fill('Still here');
  await clientOf(page, 'A').getByRole('textbox').press('Enter');
  await expect(clientOf(page, 'B').getByText('Still here')).toBeVisible();
  await projectName(page).fill('<b>Team</b> chat');
  await createFile(page, 'client/more.html', '<body><p>My file</p></body>');
  await expect(clientOf(page, 'B').getByText('My file')).toBeVisible();

  await page.goto('play');
  await expect(projectName(page)).toHaveValue('<b>Team</b> chat');
  await expect(clientOf(page, 'B').locator('body')).toContainText(/(?=[^]*Still here)[^]*My file/);
});

test("an edit to a shared link makes a new project, and the reader's own stays", async ({ page }) => {
  await page.goto('play');
  await codeOf(page, 'client/main.html').fill('<body><h1>Mine</h1></body>');
  await expect(page).toHaveURL(/#project=/);
  await page.goto(shareLink(app('Theirs')));
  await expect(heading(page)).toHaveText('Theirs');
  await replaceCode(page, 'client/main.html', 'Theirs', 'Changed');
  await openFromProjects(page, /^Untitled app/);
  await expect(heading(page)).toHaveText('Mine');
  await openFromProjects(page, /^Shared app/);
  await expect(heading(page)).toHaveText('Changed');
});

test('files are moved and deleted, and a deleted file or project comes back', async ({ page }) => {
  await page.goto(shareLink(app('Here')));
  await chooseFromMenu(page, 'File actions', 'Rename or move main.html');
  await page.getByRole('textbox', { name: 'Path' }).fill('client/pages/home.html');
  await page.keyboard.press('Enter');
  await chooseFromMenu(page, 'File actions', 'Delete home.html');
  await expect(page.getByRole('treeitem')).toHaveCount(0);
  await button(page, 'Undo').click();
  await expect(codeOf(page, 'client/pages/home.html')).toHaveValue(/Here/);

  await openFromProjects(page, 'Delete Shared app');
  await expect(projectName(page)).toHaveValue('Untitled app');
  await button(page, 'Undo').click();
  await expect(heading(page)).toHaveText('Here');
});

test('two tabs on one project follow each other', async ({ page, context }) => {
  await page.goto(shareLink(app('One')));
  await replaceCode(page, 'client/main.html', 'One', 'Two');
  await expect(page).toHaveURL(/#project=/);
  const other = await context.newPage();
  await other.goto(page.url());
  await createFile(other, 'client/more.html', '<body><p>From the other tab</p></body>');
  await expect(clientOf(page).getByText('From the other tab')).toBeVisible();
  await replaceCode(page, 'client/main.html', 'Two', 'Three');
  await expect(heading(other)).toHaveText('Three');
});

test('every starter runs', async ({ page }) => {
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  await page.goto('play');
  for (const [starter, text] of [
    ['Classic Meteor', /lunch/i],
    ['Lending Library', /Lending Library/],
    ['Sales Portal', /Sales Portal/],
    ['Foto Share', /Foto Share/],
  ]) {
    await openFromProjects(page, new RegExp(`^(The )?${starter}`));
    await expect(clientOf(page).locator('body')).toContainText(text);
  }
  expect(errors).toEqual([]);
});

test('doc comments show as text, and their markup stays text', async ({ page }) => {
  await page.goto(shareLink(app('App', { 'client/main.js': '/// # Why\n/// <img src=x onerror=alert(1)>' })));
  const about = page.getByRole('region', { name: 'About this app' });
  await expect(about.getByRole('heading')).toHaveText('Why');
  await expect(about).toContainText('<img src=x onerror=alert(1)>');
});

test('a link opens without running when asked, or when it froze the page before', async ({
  page,
  context,
}) => {
  await page.goto(shareLink(app('Calm'), 'play?run=click'));
  await expect(codeOf(page, 'client/main.html')).toBeVisible();
  await expect(page.locator('iframe[title="Client A"]')).toHaveCount(0);
  await button(page, 'Run').click();
  await expect(heading(page)).toHaveText('Calm');
  await page.close();

  // A frozen page runs no timer and sees no `pagehide`, so it never takes back the mark that it left.
  const link = shareLink(app('Stuck'));
  const frozen = await context.newPage();
  await frozen.addInitScript(() => window === top && (Storage.prototype.removeItem = () => {}));
  await frozen.goto(link);
  await expect(heading(frozen)).toHaveText('Stuck');
  await frozen.close();
  const later = await context.newPage();
  await later.goto(link);
  await expect(later.getByText('This app froze the page last time')).toBeVisible();
  await expect(later.locator('iframe[title="Client A"]')).toHaveCount(0);
});

test('with storage denied, the learner is told and can download their work', async ({ page }) => {
  await page.addInitScript(() => {
    IDBFactory.prototype.open = () => {
      throw new DOMException('Denied', 'SecurityError');
    };
  });
  await page.goto('play');
  await expect(page.getByText('Your work is not being saved')).toBeVisible();
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    button(page, 'Download my work').click(),
  ]);
  expect(download.suggestedFilename()).toBe('untitled-app.zip');
});

for (const colorScheme of ['light', 'dark']) {
  test(`the playground, the embed and the reference are accessible: ${colorScheme}`, async ({ page }) => {
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    const shared = app('App', { 'README.md': '# About\n\n[A file](client/main.html)\n\n```\ncode\n```' });
    await page.goto(shareLink(shared));
    await expect(button(page, 'A file')).toBeVisible();
    await expectAccessible(page);
    for (const name of ['Share', 'Projects']) {
      await button(page, name).click();
      await expect(page.getByRole('dialog', { name })).toBeVisible();
      await expectAccessible(page);
      await page.keyboard.press('Escape');
    }
    await page.goto(shareLink(shared, 'embed?run=click'));
    await expect(button(page, 'Run')).toBeVisible();
    await expectAccessible(page);
    await page.goto('reference/#Meteor.publish');
    await expect(page.getByRole('heading', { name: 'Meteor.publish', exact: true })).toBeInViewport();
    await expectAccessible(page);
  });
}
