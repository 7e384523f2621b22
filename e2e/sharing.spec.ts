import { randomBytes } from 'node:crypto';
import { zipSync } from 'fflate';
import { runBolide, startBolide } from './support/bolide.ts';
import { writeFolder } from './support/folders.ts';
import { button, chooseFromMenu, clientOf, codeOf, PLAIN_EDITOR } from './support/lesson-page.ts';
import { chooseFile, createFile, exportZip, importZip } from './support/playground.ts';
import { shareLink } from './support/share-link.ts';
import { staticHost } from './support/static-host.ts';
import { blockOffLoopback, expect, test } from './support/test.ts';

test.use(PLAIN_EDITOR);

/** Three pixels wide. */
const PICTURE = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAMAAAABCAAAAAA+i0toAAAADElEQVR4nGNgaPgPAAIDAYAkYfWXAAAAAElFTkSuQmCC',
  'base64',
);
const HTML = `<body>{{> votes}}</body>
<template name="votes"><img src="/dot.png" alt="A dot"><button>Votes: {{count}}</button></template>`;
const CLIENT = `import './main.html';
Meteor.subscribe('votes');
Template.votes.helpers({ count: () => Votes.find().count() });
Template.votes.events({ click: () => Meteor.callAsync('vote') });`;
const BOTH = `Votes = new Mongo.Collection('votes');
Meteor.methods({ vote: () => Votes.insertAsync({}) });
if (Meteor.isServer) Meteor.publish('votes', () => Votes.find());`;

async function expectAppWorks(voter, watcher) {
  await expect(watcher.getByRole('img')).toHaveJSProperty('naturalWidth', 3);
  await voter.getByRole('button', { name: 'Votes: 0' }).click();
  await expect(watcher.getByRole('button')).toHaveText('Votes: 1');
}

test('an app with an image is built, shared, embedded, exported, run and imported again', async ({
  page,
  browser,
  siteUrl,
}) => {
  test.slow();
  await page.goto('play');
  await codeOf(page, 'client/main.html').fill(HTML);
  await page.getByRole('treeitem', { name: 'main.js' }).first().click();
  await codeOf(page, 'client/main.js').fill(CLIENT);
  await createFile(page, 'lib/votes.js', BOTH);
  await chooseFile(page, 'File actions', 'Upload files', {
    name: 'dot.png',
    mimeType: 'image/png',
    buffer: PICTURE,
  });
  await chooseFromMenu(page, 'Arrange the clients', 'Two clients');
  await expectAppWorks(clientOf(page, 'A'), clientOf(page, 'B'));

  await button(page, 'Share').click();
  await page.getByRole('checkbox', { name: 'Code' }).uncheck();
  const link = await page.getByRole('textbox', { name: 'Link' }).inputValue();
  const frame = await page.getByRole('textbox', { name: 'HTML' }).inputValue();
  await expect(page.getByRole('textbox', { name: 'Markdown' })).toHaveValue(`[Untitled app](${link})`);
  await page.keyboard.press('Escape');

  const context = await browser.newContext(PLAIN_EDITOR);
  await blockOffLoopback(context);
  const reader = await context.newPage();
  await reader.goto(link);
  await expectAppWorks(clientOf(reader, 'A'), clientOf(reader, 'B'));

  // The embed comes from a host with no isolation headers, into a page of another site that denies it storage.
  const [siteDir, blogDir, appDir] = ['site', 'blog', 'app'].map((name) => test.info().outputPath(name));
  await runBolide(['build', '--out', siteDir]);
  const plainSite = await staticHost(siteDir, 'bolide/');
  const blog = await staticHost(
    writeFolder(blogDir, { 'index.html': frame.replace(siteUrl, plainSite.url) }),
  );
  await context.addInitScript(() => {
    if (!location.pathname.includes('/embed')) return;
    for (const name of ['localStorage', 'sessionStorage', 'indexedDB'])
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException('Denied', 'SecurityError');
        },
      });
  });
  await reader.goto(blog.url.replace('127.0.0.1', 'localhost'));
  const embed = reader.frameLocator('iframe');
  await button(embed, 'Run').click();
  await expectAppWorks(clientOf(embed, 'A'), clientOf(embed, 'B'));
  await expect(codeOf(embed, 'public/dot.png').or(embed.getByRole('tree'))).toHaveCount(0);
  blog.stop();
  plainSite.stop();

  const { zip, files } = await exportZip(page);
  expect(files).toMatchObject({
    'client/main.html': Buffer.from(HTML),
    'client/main.js': Buffer.from(CLIENT),
    'lib/votes.js': Buffer.from(BOTH),
    'public/dot.png': PICTURE,
  });
  const app = await startBolide(['run', writeFolder(appDir, files), '--port', '0']);
  try {
    const other = await context.newPage();
    await Promise.all([reader.goto(app.url), other.goto(app.url)]);
    await expectAppWorks(reader, other);
    await other.close();
  } finally {
    await app.stop();
  }

  await reader.goto(`${siteUrl}play`);
  await importZip(reader, zip);
  await expect(clientOf(reader).getByRole('button')).toHaveText('Votes: 0');
  expect((await exportZip(reader)).files).toEqual(files);
  await context.close();
});

test('a link that cannot be opened says why', async ({ page }) => {
  const link = shareLink({ files: { 'client/main.html': HTML } });
  for (const [address, cause] of [
    [link.slice(0, -20), 'cut off'],
    [link.replace('v1=', 'v1=*'), 'damaged'],
    [link.replace('v1=', 'v2='), 'newer version'],
    [shareLink({ files: { 'a.js': ' '.repeat(21e6) } }), 'more than 20 MB'],
    [shareLink({ files: { '../<b>.js': '' } }), '“../<b>.js” is not inside the project'],
    [link.replace('play', 'embed?panes=editor'), 'no pane called “editor”'],
  ]) {
    await page.goto(address);
    await expect(page.getByRole('main').getByRole('alert')).toContainText(cause);
  }
});

test('a link that is too long for chat comes with a warning and a file', async ({ page }) => {
  await page.goto(
    shareLink({ files: {}, binary: { 'public/noise.bin': randomBytes(3000).toString('base64') } }),
  );
  await button(page, 'Share').click();
  await expect(page.getByRole('dialog')).toContainText('Too long for some chat tools');
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    button(page, 'Download a zip').click(),
  ]);
  expect(download.suggestedFilename()).toBe('shared-app.zip');
});

const MESSY = {
  'shop/.meteor/packages': Buffer.from('\ufeffmeteor-base\r\nblaze-html-templates\r\niron:router\r\n'),
  'shop/client/main.html': Buffer.from('\ufeff<body>\r\n<h1>Café</h1></body>', 'utf16le'),
  'shop/node_modules/a/index.js': Buffer.from(''),
};

for (const [what, bring] of Object.entries({
  zip: (page) => importZip(page, zipSync(MESSY)),
  folder: (page) =>
    chooseFile(page, 'More', 'Import a folder', `${writeFolder(test.info().outputPath(), MESSY)}/shop`),
  async 'dropped folder'(page) {
    const data = {
      items: [],
      files: [`${writeFolder(test.info().outputPath(), MESSY)}/shop`],
      dragOperationsMask: 1,
    };
    const session = await page.context().newCDPSession(page);
    for (const type of ['dragEnter', 'dragOver', 'drop'])
      await session.send('Input.dispatchDragEvent', { type, x: 600, y: 20, data });
  },
})) {
  test(`an imported ${what} says what was skipped and what is unavailable`, async ({ page }) => {
    await page.goto('play');
    await expect(clientOf(page).getByRole('heading')).toBeVisible();
    await bring(page);
    await expect(page.getByRole('dialog', { name: 'Imported 2 files' })).toContainText(
      /iron:router[^]*node_modules/,
    );
    await button(page, 'Done').click();
    await expect(page.getByRole('textbox', { name: 'Project name' })).toHaveValue('shop');
    await expect(codeOf(page, 'client/main.html')).toHaveValue('<body>\n<h1>Café</h1></body>');
  });
}
