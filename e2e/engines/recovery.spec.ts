/** A slip on either side shows its file and line, the last good app stays up, and the next edit recovers. */
import { clientOf, codeOf, runInConsole } from '../support/lesson-page.ts';
import { shareLink } from '../support/share-link.ts';
import { test as siteTest } from '../support/test.ts';
import { expect, NOTES, test } from './live.ts';

const SLIPS = {
  build: 'const = 1;',
  thrown: 'null.length;',
  loop: 'while (true) {}',
};

for (const side of ['client', 'server']) {
  test(`a syntax error, a throw or an endless loop as the ${side} starts`, async ({ live }) => {
    const path = `${side}/main.js`;
    await live.open();
    await live.client(`Session.set('open', 'games'); await Notes.insertAsync({ text: 'kept' })`);
    for (const [kind, slip] of Object.entries(SLIPS)) {
      await live.edit({ [path]: `${NOTES[path]}\n\n${slip}` });
      expect(await live.problems()).toMatchObject([{ kind, side, at: `${path}:3` }]);
      await expect(live.frame().getByRole('listitem')).toHaveText(['kept']);
      expect(await live.client(`Meteor.callAsync('version')`)).toBe(1);

      await live.edit({ [path]: `${NOTES[path]}\nglobalThis.mended = '${kind}';` });
      expect(await live.problems()).toEqual([]);
      expect(await live[side]('mended')).toBe(kind);
    }
    expect(await live.client(`Session.get('open')`)).toBe('games');
    expect(await live.server('Notes.find().countAsync()')).toBe(1);
  });

  test(`an app whose ${side} is broken from the start comes up with the first good edit`, async ({
    live,
  }) => {
    const path = `${side}/main.js`;
    await live.open({ [path]: SLIPS.build });
    expect(await live.problems()).toMatchObject([{ kind: 'build', at: `${path}:1` }]);
    await live.edit({ [path]: SLIPS.thrown });
    expect(await live.problems()).toMatchObject([{ kind: 'thrown', at: `${path}:1` }]);
    await live.edit({ [path]: NOTES[path] });
    await live.server(`Notes.insertAsync({ text: 'up' })`);
    await expect(live.frame().getByRole('listitem')).toHaveText(['up']);
    expect(await live.problems()).toEqual([]);
  });
}

test('undoing a slip clears it, and a broken template has a line too', async ({ live }) => {
  await live.open();
  for (const [path, slip] of [
    ['client/main.html', '<template name="more">{{#if x}}</template>'],
    ['client/main.js', SLIPS.thrown],
    ['server/main.js', SLIPS.thrown],
  ]) {
    const broken = `${NOTES[path]}\n${slip}`;
    await live.edit({ [path]: broken });
    expect(await live.problems()).toMatchObject([{ at: `${path}:${broken.split('\n').length}` }]);
    await live.edit({ [path]: NOTES[path] });
    expect(await live.problems()).toEqual([]);
  }
});

test('mending a publication brings its data to a client whose subscription had failed', async ({ live }) => {
  const publish = (cursor) => ({ 'server/main.js': `Meteor.publish('notes', () => ${cursor});` });
  await live.open({
    '.meteor/packages': NOTES['.meteor/packages'].replace('autopublish\n', ''),
    'client/subscribe.js': `Meteor.subscribe('notes', { onStop: () => Session.set('stopped', true) });`,
    ...publish('Notes.fi()'),
  });
  await live.server(`Notes.insertAsync({ text: 'kept' })`);
  await expect.poll(() => live.client(`Session.get('stopped')`)).toBe(true);
  await live.edit(publish('Notes.find()'));
  await expect(live.frame().getByRole('listitem')).toHaveText(['kept']);
  expect(await live.client(`Session.get('stopped')`)).toBe(true);
});

test('another project that cannot start does not show the last one', async ({ live, page }) => {
  await live.open();
  await live.load({ 'client/main.js': SLIPS.build });
  await expect(page.getByTitle('Client A')).toHaveCount(0);
  await live.load();
  await page.route(/runtime-jquery/, (route) => route.abort());
  await live.load({ 'client/main.js': `import 'jquery';` });
  expect(await live.problems()).toMatchObject([
    { kind: 'crash', message: expect.stringContaining('connection') },
  ]);
  await expect(page.getByTitle('Client A')).toHaveCount(0);
});

test('an error in code that runs later has its place, and the app carries on', async ({ live }) => {
  await live.open({
    'client/late.js': `Template.notes.events({ 'click h1'() { null.handler; } });
      setTimeout(() => null.timer);
      Promise.resolve().then(() => null.promise);
      Meteor.subscribe('broken');`,
    'server/late.js': `Meteor.methods({ async broken() { await 0; null.method; } });
      Meteor.setTimeout(() => null.timer, 0);
      Promise.resolve().then(() => null.promise);
      Meteor.publish('broken', () => null.publication);`,
  });
  await live.frame().getByRole('heading').click();
  expect(await live.client(`Meteor.callAsync('broken').catch((error) => error.error)`)).toBe(500);
  const places = async () => (await live.problems()).map(({ at }) => at).sort();
  await expect
    .poll(places)
    .toEqual(
      [1, 2, 3].map((n) => `client/late.js:${n}`).concat([1, 2, 3, 4].map((n) => `server/late.js:${n}`)),
    );
  expect(await live.client(`Meteor.callAsync('version')`)).toBe(1);
});

test('a timer that loops each time stops its client, and an edit ends a server that is stuck', async ({
  live,
  page,
}) => {
  await live.open({ 'client/timer.js': 'setInterval(() => {\n  for (;;);\n}, 50);' });
  await expect
    .poll(live.problems)
    .toMatchObject([
      { kind: 'loop', at: 'client/timer.js:2' },
      { message: expect.stringContaining('until you edit or reload') },
    ]);
  // The compiler's loop guard cannot see into `eval`.
  await page.evaluate(() => void app.server.evaluate(`eval('for (;;);')`));
  await live.edit({ 'client/timer.js': null, 'server/main.js': 'Meteor.methods({ version: () => 2 });' });
  expect(await live.client(`Meteor.callAsync('version')`)).toBe(2);
  expect(await live.problems()).toEqual([]);
});

siteTest(
  'the site shows the place of a slip as it is typed, and the editor keeps the focus',
  async ({ page }) => {
    const files = {
      ...NOTES,
      'client/main.js': `${NOTES['client/main.js']}\nTemplate.notes.onRendered(function () { this.find('input').focus(); });\n`,
    };
    await page.goto(shareLink({ files, open: 'client/main.js' }));
    await runInConsole(page, `Notes.insertAsync({ text: 'kept' })`);
    const notes = clientOf(page).getByRole('listitem');
    await expect(notes).toHaveText(['kept']);
    await page.locator('.monaco-editor .view-lines').click();
    await page.keyboard.press('Control+End');

    const problems = page.getByRole('region', { name: 'Problems' });
    await page.keyboard.insertText('document.title =');
    await expect(problems).toContainText(/Build error\s*client\/main\.js:3/);
    await page.keyboard.insertText(' mended');
    await expect(problems).toContainText(/Error on the client\s*client\/main\.js:3/);
    await expect(notes).toHaveText(['kept']);
    await page.keyboard.insertText('; var mended; document.body.append("mended");');
    await expect(clientOf(page).locator('body')).toContainText('mended');
    await expect(problems).toBeHidden();
    await expect(codeOf(page, 'client/main.js')).toBeFocused();
  },
);
