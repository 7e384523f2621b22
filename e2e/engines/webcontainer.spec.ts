/** The `webcontainer` engine under a live app and in the site. Nothing here reaches StackBlitz. */
import { readdirSync, readFileSync } from 'node:fs';
import { packagePath } from '../../runtime/cli/paths.ts';
import { LIBRARY_CHUNK } from '../doubles/host.ts';
import { TERMINALS } from '../doubles/traps.ts';
import { playLendingLibrary } from '../support/lending-library.ts';
import { button, chooseFromMenu, clientOf, runInConsole } from '../support/lesson-page.ts';
import { shareLink } from '../support/share-link.ts';
import { test as baseSiteTest } from '../support/test.ts';
import { doubleFixtures } from './double.ts';
import { driver, expect, NOTES, test as baseTest } from './live.ts';

const test = baseTest.extend(doubleFixtures);
const siteTest = baseSiteTest.extend(doubleFixtures);

const setEngine = (page, engine) => page.evaluate((engine) => app.setEngine(engine), engine);
const inContainer = (page) =>
  expect(page.locator('iframe[title="Client A"]')).toHaveAttribute('src', /^http:\/\/localhost:/);

test('an app moves there and back with its data, its logins and its peers', async ({ live, page }) => {
  const peer = {
    '.meteor/packages': 'meteor-base',
    'server/main.js': `Meteor.methods({ where: () => 'depot' });`,
  };
  await live.open(
    { '.meteor/packages': `${NOTES['.meteor/packages']}accounts-password\n`, 'public/word.txt': 'public' },
    {
      clients: ['A', 'B'],
      webcontainerApiKey: 'demo-key',
      peers: [{ name: 'depot', port: 4000, files: peer }],
    },
  );
  await live.client(
    `await Accounts.createUserAsync({ username: 'demo', password: 'demo' }); Session.set('open', 1)`,
  );
  await live.client(`Notes.insertAsync({ text: 'before' })`);
  const who = (id) => live.answer(`[Meteor.user()?.username ?? null, Session.get('open') ?? null]`, id);

  await setEngine(page, 'webcontainer');
  await inContainer(page);
  expect(await live.status()).toEqual({
    engine: 'webcontainer',
    server: 'running',
    progress: null,
    fallback: null,
  });
  expect(await page.evaluate(() => [...new Set(seen.status.map(({ progress }) => progress))].join())).toMatch(
    /1 of 4.*2 of 4.*3 of 4.*4 of 4/,
  );
  expect(await page.evaluate(() => doubleRecord)).toEqual({ boots: 1, apiKey: 'demo-key' });
  expect(await live.server(`Npm.require('fs').readdirSync('.').sort()`)).toEqual([
    '.meteor',
    'client',
    'lib',
    'public',
    'server',
  ]);
  expect(await live.server(`DDP.connect('http://localhost:4000').callAsync('where')`)).toBe('depot');
  expect(await live.server(`(await fetch(Meteor.absoluteUrl('word.txt'))).text()`)).toBe('public');
  await expect.poll(() => who('A')).toMatchObject({ value: ['demo', 1] });
  expect(await who('B')).toMatchObject({ value: [null, null] });
  expect((await live.answer('parent.document')).text).toMatch(/SecurityError/);

  await live.server(
    `Npm.require('fs').mkdirSync('node_modules'); Npm.require('fs').writeFileSync('node_modules/mine.js', 'exports.n = 7')`,
  );
  await live.edit({ 'server/main.js': `globalThis.mine = Npm.require('mine');` });
  expect(await live.server('mine.n')).toBe(7);
  expect(await page.evaluate(() => seen.file)).toEqual([]);

  await live.edit({ 'server/main.js': '\nnull.length' });
  expect(await live.problems()).toMatchObject([{ kind: 'thrown', at: 'server/main.js:2' }]);
  await live.edit({
    'server/main.js': 'Meteor.methods({ me: async () => (await Meteor.userAsync()).username });',
  });
  expect(await live.client(`Meteor.callAsync('me')`)).toBe('demo');
  await live.client(`Notes.insertAsync({ text: 'inside' })`, 'B');

  await setEngine(page, 'worker');
  expect(await live.server(`(await Notes.find().fetchAsync()).map(({ text }) => text)`)).toEqual([
    'before',
    'inside',
  ]);
  await expect.poll(() => who('A')).toMatchObject({ value: ['demo', 1] });
  expect(await live.problems()).toEqual([]);
});

test('when the container or its process dies, the app carries on in the worker with its data', async ({
  live,
  page,
  double,
}) => {
  await live.open();
  const deaths = [
    [() => double.containers[0].killProcesses(), /its Node process ended/],
    [() => double.containers[0].crash('Out of memory'), /Out of memory/],
  ];
  for (const [index, [die, cause]] of deaths.entries()) {
    await setEngine(page, 'webcontainer');
    await live.server(`Notes.insertAsync({ text: 'note' })`);
    await die();
    await expect.poll(live.status).toMatchObject({
      engine: 'worker',
      server: 'running',
      fallback: { cause: expect.stringMatching(cause) },
    });
    expect(await live.server('Notes.find().countAsync()')).toBe(index + 1);
    await expect(live.frame().getByRole('listitem')).toHaveCount(index + 1);
    expect(await live.problems()).toEqual([]);
  }

  await setEngine(page, 'webcontainer');
  expect(await page.evaluate(() => doubleRecord.boots)).toBe(2);
  await live.answer('Meteor.status()');
  await page.evaluate(() => app.server.evaluate('process.exit(3)'));
  await expect.poll(live.status).toMatchObject({ engine: 'webcontainer', server: 'failed' });
  expect(await live.log('serverLog')).toContainEqual(expect.stringContaining('exited with code 3'));
  await live.edit({ 'server/main.js': 'Meteor.methods({ version: () => 2 });' });
  expect(await live.client(`Meteor.callAsync('version')`)).toBe(2);
});

test('a container in which no server can run gives way to the worker', async ({ live, page }) => {
  await live.open();
  await page.route(/runtime-node-server/, (route) => route.fulfill({ body: 'process.exit(1);' }));
  await setEngine(page, 'webcontainer');
  expect(await live.status()).toMatchObject({
    engine: 'worker',
    server: 'running',
    fallback: { cause: expect.stringContaining('process ended') },
  });
});

test('a page that is not isolated says so, and never fetches the library', async ({ page }) => {
  const requests = [];
  page.on('request', (request) => requests.push(request.url()));
  await page.goto('/plain/');
  const live = driver(page);
  await live.open({}, { engine: 'webcontainer' });
  await expect.poll(live.status).toMatchObject({
    engine: 'worker',
    server: 'running',
    fallback: { remedy: expect.stringContaining('Cross-Origin-Opener-Policy') },
  });
  expect(requests.filter((url) => LIBRARY_CHUNK.test(url))).toEqual([]);
});

test.describe('a boot that does not settle', () => {
  test.use({ traps: { ...TERMINALS.plain, boot: 'blocked' } });

  test('times out, and is used if it succeeds late', async ({ live, page }) => {
    await page.clock.install();
    await live.open();
    await page.evaluate(() => void app.setEngine('webcontainer'));
    await page.waitForFunction(() => window.doubleRecord?.boots);
    expect(await live.client(`Meteor.callAsync('version')`)).toBe(1);
    await page.clock.fastForward(20_000);
    await expect
      .poll(live.status)
      .toMatchObject({ engine: 'worker', fallback: { cause: expect.stringContaining('did not answer') } });

    await page.evaluate(() => unblockBoot());
    await setEngine(page, 'webcontainer');
    expect(await live.status()).toMatchObject({ engine: 'webcontainer', server: 'running', fallback: null });
    expect(await page.evaluate(() => doubleRecord.boots)).toBe(1);
  });
});

siteTest('the Lending Library, with ?engine=webcontainer', async ({ page }) => {
  await playLendingLibrary(page, { query: '?engine=webcontainer', onopen: () => inContainer(page) });
  await inContainer(page);
  await expect(page.getByRole('region', { name: 'Goals' }).getByRole('heading')).toHaveText('Step complete');
});

siteTest(
  'the switch is remembered, and the shell has meteor and shares its files with the editor',
  async ({ page }) => {
    const requests = [];
    page.on('request', (request) => requests.push(request.url()));
    await page.goto(shareLink({ files: NOTES }));
    await runInConsole(page, `Notes.insertAsync({ text: 'kept' })`);
    const notes = clientOf(page).getByRole('listitem');
    await expect(notes).toHaveText(['kept']);
    expect(requests.filter((url) => LIBRARY_CHUNK.test(url))).toEqual([]);
    await chooseFromMenu(page, 'Engine: Built-in', 'WebContainer');
    await inContainer(page);

    await page.getByRole('tab', { name: 'Terminal' }).click();
    const screen = page.locator('.xterm-rows');
    async function run(line, prompt = /jsh>\s*$/) {
      await expect(screen).toContainText(prompt);
      await page.getByRole('group', { name: 'Terminal' }).getByRole('textbox').focus();
      await page.keyboard.insertText(line);
      await page.keyboard.press('Enter');
    }
    await run(`echo "document.body.append('from the shell')" > client/shell.js`);
    await expect(page.getByRole('treeitem', { name: 'shell.js' })).toBeVisible();
    await expect(clientOf(page).locator('body')).toContainText('from the shell');
    await run('rm client/shell.js');
    await expect(page.getByRole('treeitem', { name: 'shell.js' })).toBeHidden();

    await run('meteor mongo');
    await run(`db.notes.insertOne({ text: 'typed' })`, /meteor>\s*$/);
    await expect(notes).toHaveText(['kept', 'typed']);
    await run('exit', /acknowledged.*meteor>\s*$/);
    await run('meteor remove autopublish');
    await expect(notes).toHaveCount(0);
    await run('meteor add autopublish');
    await expect(notes).toHaveText(['kept', 'typed']);

    await page.reload();
    await inContainer(page);
    await expect(notes).toHaveText(['kept', 'typed']);
  },
);

siteTest.describe("StackBlitz's own library", () => {
  siteTest.use({ traps: null });

  siteTest('with its frame blocked, falls back within 20 seconds', async ({ page, blocked }) => {
    await page.goto(shareLink({ files: NOTES }, 'play?engine=webcontainer'));
    await expect(page.getByText('Booting a WebContainer')).toBeVisible();
    const notice = expect(page.getByText('Running on the built-in engine.')).toBeVisible({ timeout: 20_000 });
    await runInConsole(page, `Notes.insertAsync({ text: 'meanwhile' })`);
    await notice;
    await expect(page.getByText(/Its frame may be blocked.*third-party cookies/s)).toBeVisible();
    await expect(button(page, 'Engine: Built-in')).toBeVisible();
    await expect(clientOf(page).getByRole('listitem')).toHaveText(['meanwhile']);
    expect(blocked).toContainEqual(expect.stringContaining('stackblitz.com/headless'));
  });
});

baseSiteTest('the built site holds the real library, and not the double', () => {
  const folder = packagePath('dist/shell/assets/');
  const holding = (text) =>
    readdirSync(folder).filter(
      (name) => name.endsWith('.js') && readFileSync(folder + name, 'utf8').includes(text),
    );
  expect(holding('unblockBoot')).toEqual([]);
  expect(holding('/headless').map((name) => `/${name}`)).toEqual([expect.stringMatching(LIBRARY_CHUNK)]);
});
