import { readFileSync } from 'node:fs';
import { packagePath } from '../runtime/cli/paths.ts';
import { expectAccessible } from './support/accessibility.ts';
import { expectFrame, framesOf, inspectorOf, openPanel, setLatency } from './support/inspector.ts';
import { filesOf, shareLink } from './support/share-link.ts';
import { expect, test } from './support/test.ts';

const sales = filesOf(packagePath('e2e/fixtures/sales'));

function clientOf(page, id) {
  const frame = page.frameLocator(`iframe[title="Client ${id}"]`);
  return {
    raise: (region) => frame.getByRole('button', { name: `Raise ${region}` }).click(),
    total: (region) => frame.getByRole('listitem').filter({ hasText: region }).getByRole('status'),
    run: (code) => frame.locator('body').evaluate((_, code) => void (0, eval)(code), code),
  };
}

async function openApp(page, changes = {}) {
  await page.goto(shareLink({ files: { ...sales, ...changes }, clients: 2 }));
  const [a, b] = ['A', 'B'].map((id) => clientOf(page, id));
  for (const client of [a, b]) await expect(client.total('US Central')).toHaveText('100');
  await expect(framesOf(page).first()).toBeAttached();
  return { a, b, inspector: inspectorOf(page) };
}

const networkOf = (page, id) => inspectorOf(page).getByRole('group', { name: `Network of Client ${id}` });
const cellsOf = (panel, text) => panel.getByRole('row').filter({ hasText: text }).getByRole('cell');

test('a refused edit, released frame by frame, rolls back in the timeline, the data and the preview', async ({
  page,
}) => {
  const { a, b } = await openApp(page);
  const network = networkOf(page, 'A');
  await openPanel(page, 'Network');
  await network.getByRole('switch', { name: 'Hold frames' }).check();
  await a.raise('US Central');
  await expect(a.total('US Central')).toHaveText('110');

  const cells = cellsOf(await openPanel(page, 'Data'), 'US Central');
  await expect(cells).toContainText([/total:\s*100/, /Optimistic[^]*total:\s*110/, /total:\s*100/]);
  const timeline = await openPanel(page, 'Timeline');
  const write = timeline.getByRole('list', { name: 'Writes by stubs' }).getByRole('listitem');
  await expect(write).toHaveText(/Optimistic:[^]*sets total of US Central to 110/);
  await expect(timeline.getByRole('option', { name: /^method raise.*\(held\)/ })).toBeVisible();

  for (const next of ['calls raise', 'refuses raise: That region is closed', 'has sent every change']) {
    await expect(network).toContainText(next);
    await expect(a.total('US Central')).toHaveText('110');
    await expect(write).toContainText('Optimistic');
    await network.getByRole('button', { name: 'Release next' }).click();
  }
  await expect(a.total('US Central')).toHaveText('100');
  await expect(b.total('US Central')).toHaveText('100');
  await expect(write).toContainText('Rolled back');
  await openPanel(page, 'Data');
  await expect(cells.nth(1)).toContainText(/total:\s*100/);
  await expect(cells.nth(1)).not.toContainText('Optimistic');
});

test('the log is filtered, read, bookmarked, paused, exported and imported', async ({ page, context }) => {
  const { a, b, inspector } = await openApp(page);
  const button = (name) => inspector.getByRole('button', { name, exact: true });
  const frames = framesOf(page);
  await button('Clear the log').click();
  await a.raise('US East');
  await expect(frames).toHaveCount(5);

  await inspector.getByLabel('Filter by client').selectOption('B');
  await expect(frames).toHaveText([/changed\s+Server sets total of US East in sales to 210/]);
  await button('Clear the filter').click();

  await inspector.getByRole('listbox').press('Home');
  const frame = inspector.getByRole('group', { name: 'Frame' });
  await expect(frame).toContainText(/method:\s*"raise"/);
  await expect(frames.getByRole('img', { name: 'Related' })).toHaveCount(4);
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.keyboard.press('b');
  await page.keyboard.press('ControlOrMeta+c');
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toContain('"method":"raise"');
  await page.keyboard.press('Escape');
  await expect(frame).toBeHidden();

  await button('Pause').click();
  await b.raise('US East');
  await expect(inspector).toContainText('Paused, 5 new frames');
  await expect(frames).toHaveCount(5);
  await button('Pause').click();

  const download = page.waitForEvent('download');
  await button('Export a trace').click();
  const trace = readFileSync(await (await download).path());
  await button('Clear the log').click();
  await expect(frames).toHaveText([/Client A calls raise/]);

  const open = async (buffer) => {
    const chooser = page.waitForEvent('filechooser');
    await button('Import a trace').click();
    await (await chooser).setFiles({ name: 'saved.json', mimeType: 'application/json', buffer });
  };
  await open(trace.subarray(0, 200));
  await expect(page.getByText('Could not open saved.json. The trace is cut off').first()).toBeVisible();
  await open(trace);
  await expect(inspector).toContainText('10 frames');
  await button('Only bookmarks').click();
  await expect(frames).toHaveText([/Client A calls raise/]);
  await button('Back to live').press('Enter');
  await expect(inspector).toContainText('1 of 1 frame');
});

test('a 5 MB frame opens, and markup in a frame stays text', async ({ page }) => {
  const { a, inspector } = await openApp(page);
  const frame = inspector.getByRole('group', { name: 'Frame' });
  await a.run(`Meteor.callAsync('report', 5e6)`);
  await framesOf(page).filter({ hasText: '5.0 MB' }).click();
  await expect(frame).toContainText('Date(1970-01-01T00:00:00.000Z)');
  await expect(frame).toContainText('5,000,007 characters');
  await frame.getByRole('tab', { name: 'Raw' }).click();
  await frame.getByRole('spinbutton', { name: 'Part' }).fill('501');
  await expect(frame).toContainText('xTHE END"}}');
  await frame.getByRole('button', { name: 'Close the frame' }).click();

  const markup = '<img src=x><b>bold</b>';
  await a.run(`Meteor.callAsync('echo', '${markup}'); Meteor.subscribe('${markup}')`);
  for (const name of ['Log', 'Subscriptions', 'Methods', 'Warnings']) {
    await expect(await openPanel(page, name)).toContainText(markup);
    await expect(inspector.locator('img, b')).toHaveCount(0);
  }
});

test('the data, subscriptions and methods say what each client has, why, and where it is defined', async ({
  page,
}) => {
  const { a } = await openApp(page);
  const data = await openPanel(page, 'Data');
  await expect(cellsOf(data, 'Antarctica')).toContainText(['total', 'Not published', 'Not published']);
  await expect(cellsOf(data, 'US East').nth(1)).toContainText(/from\s+sales[^]*locked\s+hidden/);
  await data.getByRole('textbox', { name: 'Selector' }).fill('total: { $gt: 100 }');
  await expect(data.getByRole('row')).toContainText(['Server database', 'US East']);
  await expect(data.getByRole('status')).toHaveText('1 of 3 documents');

  const subscriptions = await openPanel(page, 'Subscriptions');
  await expect(subscriptions.getByRole('row').nth(1).getByRole('cell')).toHaveText([
    'A',
    '50',
    'ready',
    /\d m?s/,
    '2',
    /\d+ B/,
    'server/main.js:4',
  ]);
  await a.raise('US East');
  const methods = await openPanel(page, 'Methods');
  await expect(cellsOf(methods, 'raise')).toContainText(['"east"', /done\s+1/]);
  await methods.getByRole('button', { name: 'imports/sales.js:6' }).click();
  await expect(page.getByText('That region is closed')).toBeVisible();
  await methods.getByRole('button', { name: 'raise' }).press('Enter');
  await expect(framesOf(page).and(page.locator('[aria-selected=true]'))).toContainText('calls raise');
  await expect(inspectorOf(page).getByRole('listbox')).toBeFocused();
});

test('the network lab delays, cuts and drops one client, and spares the other', async ({ page }) => {
  const { a, b, inspector } = await openApp(page);
  await openPanel(page, 'Network');
  const [first, second] = ['A', 'B'].map((id) => networkOf(page, id));
  await first.getByRole('switch', { name: 'Offline' }).check();
  await a.raise('US East');
  await expect(a.total('US East')).toHaveText('210');
  await expect(second).toContainText('connected');
  await expect(b.total('US East')).toHaveText('200');
  await first.getByRole('switch', { name: 'Offline' }).uncheck();
  await expect(b.total('US East')).toHaveText('210');

  await second.getByRole('button', { name: 'Drop connection' }).click();
  await expectFrame(page, 'connect', 'Client B asks to connect again');
  await openPanel(page, 'Network');
  await second.getByRole('slider').fill('5000');
  await a.raise('US East');
  await openPanel(page, 'Log');
  await expect(framesOf(page).filter({ hasText: 'to 220' })).toContainText([/A[^]*\d B/, /B[^]*in flight/]);
  await setLatency(page, 100);
  await expect(b.total('US East')).toHaveText('220');
  await expect(inspector.getByText('in flight')).toHaveCount(0);
});

test('the composer replays a call, and speaks on a bare connection', async ({ page }) => {
  const { a, b, inspector } = await openApp(page);
  await a.raise('US East');
  await framesOf(page).filter({ hasText: 'calls raise' }).click();
  await inspector.getByRole('button', { name: 'Replay in the composer' }).press('Enter');
  const text = inspector.getByRole('textbox', { name: 'Frame to send' });
  await expect(text).toBeFocused();
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(b.total('US East')).toHaveText('220');

  const answers = inspector.getByRole('listbox', { name: 'Frames since you sent' });
  await inspector.getByLabel('Send as').selectOption('New bare connection');
  await inspector.getByLabel('Template').selectOption('sub');
  await expect(text).toHaveValue(/"name": "sales"/);
  await text.fill((await text.inputValue()).replace('[]', '[0]'));
  await inspector.getByRole('button', { name: 'Send' }).click();
  await expect(answers).toContainText('Server adds Antarctica to sales');
  await text.fill('hello');
  await inspector.getByRole('button', { name: 'Send' }).click();
  await expect(answers).toContainText('Server cannot use a frame');
});

test('on a phone the log and the timeline open at the newest frame, and stay there', async ({ page }) => {
  const { a } = await openApp(page);
  await openPanel(page, 'Methods');
  await page.setViewportSize({ width: 360, height: 640 });
  await page.getByRole('button', { name: /^Inspector/ }).click();
  for (const name of ['Log', 'Timeline']) {
    await a.run(`for (let n = 0; n < 5; n++) Meteor.callAsync('echo', n)`);
    const panel = await openPanel(page, name);
    await expect(panel.getByRole('option', { name: /made by echo/ }).last()).toBeInViewport();
    await a.run(`Meteor.callAsync('missing${name}').catch(() => {})`);
    await expect(panel.getByRole('option', { name: `made by missing${name}` })).toBeInViewport();
  }
});

test('a lesson’s text sets the latency, opens a panel and sets the filter', async ({ page }) => {
  const inspector = inspectorOf(page);
  await page.goto('learn/lending-library/latency-compensation/');
  await page.getByRole('button', { name: 'make each round trip take two seconds' }).click();
  await expect(inspector.getByRole('slider', { name: 'Latency' })).toHaveValue('2000');
  await page.getByRole('button', { name: 'the Data panel' }).click();
  await expect(inspector.getByRole('table', { name: 'Documents of lists' })).toBeVisible();

  await page.goto('learn/lending-library/data-on-the-wire/');
  await page.getByRole('button', { name: 'the added frames' }).click();
  await expect(inspector.getByLabel('Filter by kind')).toHaveValue('added');
  await expect(framesOf(page).first()).toContainText('Server adds');
});

test('warnings name each mistake', async ({ page }) => {
  const { a } = await openApp(page, { '.meteor/packages': `${sales['.meteor/packages']}insecure\n` });
  await a.run(`
    for (const name of ['sails', 'staff', 'stuck']) Meteor.subscribe(name);
    Meteor.callAsync('/sales/insertAsync', { _id: 'west' });`);
  const warnings = (await openPanel(page, 'Warnings')).getByRole('listitem');
  await expect(warnings).toContainText([
    /no publication named sails[^]*defines sales, stuck and staff/,
    'staff is published with a secret in services.password.bcrypt',
    'Only the insecure package let a client insert into sales',
    'The subscription to stuck is not getting ready',
  ]);
  await warnings.nth(2).getByRole('button', { name: 'Show the frame' }).click();
  await expect(inspectorOf(page).getByRole('group', { name: 'Frame' })).toContainText('/sales/insertAsync');
});

for (const colorScheme of ['light', 'dark']) {
  test(`every panel is accessible in the ${colorScheme} theme`, async ({ page }) => {
    test.slow();
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    const { a, inspector } = await openApp(page);
    await a.run(`Meteor.subscribe('sails'); Meteor.subscribe('staff')`);
    await a.raise('US Central');
    await expect(framesOf(page).filter({ hasText: 'refuses raise' })).toBeVisible();
    await openPanel(page, 'Network');
    await networkOf(page, 'A').getByRole('switch', { name: 'Hold frames' }).check();
    await a.raise('US East');
    await openPanel(page, 'Log');
    await framesOf(page).filter({ hasText: 'refuses raise' }).click();

    const shows = {
      Log: 'Tree',
      Timeline: 'Rolled back',
      Data: 'Optimistic',
      Subscriptions: 'server/main.js',
      Methods: 'imports/sales.js',
      Network: '1 frame held',
      Composer: 'Speak DDP by hand',
      Warnings: 'secret',
    };
    for (const [name, text] of Object.entries(shows)) {
      await expect(await openPanel(page, name)).toContainText(text);
      await expectAccessible(page, '[aria-label="DDP inspector"]');
    }
    await expect(inspector.getByRole('tab', { name: 'Warnings 2' })).toBeVisible();
  });
}
