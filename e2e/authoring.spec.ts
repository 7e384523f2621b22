import { cpSync, existsSync, readFileSync } from 'node:fs';
import { packagePath } from '../runtime/cli/paths.ts';
import { runBolide, startBolide } from './support/bolide.ts';
import { writeFolder } from './support/folders.ts';
import { clientOf, PLAIN_EDITOR, replaceCode, runInConsole } from './support/lesson-page.ts';
import { staticHost } from './support/static-host.ts';
import { expect, test } from './support/test.ts';

const fixture = packagePath('runtime/course/fixtures/course-v1');
const text = 'todos/01-a-list/lesson.md';
const read = (path) => readFileSync(`${fixture}/${path}`, 'utf8');

/** A copy of the small course, with some files changed. */
function courseWith(changes = {}) {
  const dir = test.info().outputPath('course');
  cpSync(fixture, dir, { recursive: true });
  return writeFolder(dir, changes);
}

test.use(PLAIN_EDITOR);

test('check names each way in which a step breaks its promise', async () => {
  test.slow();
  const step = (folder, check, files = {}) => ({
    [`todos/${folder}/lesson.md`]: '---\ntitle: A step\nfrom: a-list\n---\n',
    [`todos/${folder}/checks.js`]: `export default [{ name: 'Done', async check({ a, expect }) { ${check} } }];`,
    [`todos/${folder}/solution/client/done.js`]: 'globalThis.done = true;',
    ...Object.fromEntries(Object.entries(files).map(([path, code]) => [`todos/${folder}/${path}`, code])),
  });
  const isDone = "expect(await a.evaluate('globalThis.done'), 'The flag').toBe(true);";
  const dir = courseWith({
    [text]: read(text).replace('api:Mongo.Cursor', 'api:Mongo.Cursors'),
    ...step('03-too-easy', ''),
    ...step('04-unsolved', isDone, { 'solution/client/done.js': 'globalThis.done = 1;' }),
    ...step('05-throws', isDone, { 'solution/client/oops.js': "throw new Error('Oops');" }),
    ...step('06-bad-check', 'a.clikc();'),
    ...step('07-answers', isDone, {
      'right/never/client/done.js': '',
      'wrong/passes/client/more.js': '',
      'wrong/typo/client/done.js': '(',
    }),
  });
  const { code, output } = await runBolide(['check', dir, '--verbose', '--jobs', '2']);
  for (const line of [
    /lesson\.md:7: The reference has no "Mongo\.Cursors"/,
    /ok +todos\/a-list\n.*The start misses.*\n.*wrong\/made-up misses .* saw “Sweep”, wanted “Water the fern”/,
    /ok +todos\/add-one/,
    /FAIL todos\/too-easy\n +The start meets every goal/,
    /FAIL todos\/unsolved\n +The solution fails "Done"\. The flag: saw 1, wanted `true`/,
    /FAIL todos\/throws\n +The solution threw: .*Oops \(client\/oops\.js:1\)/,
    /FAIL todos\/bad-check\n +The start must miss "Done" by an expect\. .*clikc/,
    /FAIL todos\/answers\n +right\/never fails .*\n +wrong\/passes meets every goal.*\n +wrong\/typo does not build/,
    /2 passed, 5 failed, 1 problem/,
  ])
    expect(output).toMatch(line);
  expect(code).toBe(1);
});

test('serve --lessons reloads the page as the author writes, and points at a mistake', async ({ page }) => {
  const dir = courseWith();
  const site = await startBolide(['serve', '--port', '0', '--lessons', dir]);
  try {
    const listening = page.waitForEvent('websocket');
    await page.goto(`${site.url}learn/todos/a-list/`);
    await listening;
    await expect(clientOf(page).getByRole('heading')).toHaveText('To-dos');

    writeFolder(dir, { [text]: read(text).replace('Then [add a task](step:add-one)', 'Now [go](step:on)') });
    await expect(page.getByText('Now go.')).toBeVisible();
    await expect.poll(site.output).toContain('lesson.md:15: There is no step "on"');

    writeFolder(dir, {
      [text]: read(text),
      'todos/01-a-list/start/client/main.html': '<body><h1>Chores</h1></body>',
    });
    await expect(clientOf(page).getByRole('heading')).toHaveText('Chores');
    await expect.poll(site.output).toContain('The lessons have no problems now.');
  } finally {
    await site.stop();
  }
});

test('build refuses a course with a mistake, and writes nothing', async () => {
  const out = test.info().outputPath('site');
  const dir = courseWith({ [text]: read(text).replace('panel:', 'pannel:') });
  const { code, output } = await runBolide(['build', '--lessons', dir, '--out', out]);
  expect(output).toContain('lesson.md:4: "pannel" is not a setting here');
  expect([code, existsSync(out)]).toEqual([1, false]);
});

test('in a published course, goals explain themselves, tick, and leave the data alone', async ({ page }) => {
  const out = test.info().outputPath('site');
  expect((await runBolide(['build', '--lessons', fixture, '--out', out])).code).toBe(0);
  const host = await staticHost(out, 'class/');
  const goals = page.getByRole('region', { name: 'Goals' });
  const tasks = clientOf(page).getByRole('listitem');
  try {
    await page.goto(`${host.url}learn/todos/`);
    await expect(clientOf(page).getByRole('heading')).toHaveText('To-dos');
    await runInConsole(page, "Tasks.insertAsync({ text: 'Mine' })");

    await replaceCode(page, 'client/main.js', '[]', "[{ text: 'Made up' }]");
    await expect(goals.getByRole('definition')).toHaveText(['“Made up”', '“Water the fern”']);
    await replaceCode(page, 'client/main.js', "[{ text: 'Made up' }]", 'Tasks.find()');
    await expect(goals.getByRole('heading')).toHaveText('Step complete');
    await expect(tasks).toHaveText(['Mine']);

    await page.getByRole('link', { name: 'add a task' }).click();
    await expect(goals.getByRole('button', { name: 'What’s missing?' })).toBeVisible();
    await page.getByRole('button', { name: 'Run', exact: true }).click();
    await expect(tasks).toHaveText(['Sweep']);
    await expect(goals.getByRole('heading')).toHaveText('Step complete');
  } finally {
    host.stop();
  }
});
