import { cpSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { compileCourse } from './compile.ts';

/** A course as an author of the first release wrote it. Every later release must compile it. */
const fixture = join(import.meta.dirname, 'fixtures/course-v1');
const reference = [{ id: 'mongo', title: 'Mongo', html: '', entries: [{ name: 'Mongo.Cursor', html: '' }] }];
const [first, second] = ['todos/01-a-list', 'todos/02-add-one'];

let dir;
beforeEach(() => {
  dir = mkdtempSync(join(tmpdir(), 'bolide-course-'));
  cpSync(fixture, dir, { recursive: true });
});
afterEach(() => rmSync(dir, { recursive: true }));

async function compile(changes: Record<string, string | Uint8Array> = {}) {
  for (const [path, content] of Object.entries(changes)) {
    mkdirSync(dirname(join(dir, path)), { recursive: true });
    writeFileSync(join(dir, path), content);
  }
  const course = await compileCourse(dir, reference);
  return {
    ...course,
    step: (slug) => JSON.parse(String(course.files.get(`course/todos/${slug}.json`))),
    complaints: course.problems.map(({ file, line, message }) => `${file}:${line}: ${message}`),
  };
}

/** With no more metadata, the text begins on line 4. */
const lesson = (text, metadata = '') => `---\ntitle: A list\n${metadata}---\n${text}\n`;
const withText = (text) => compile({ [`${first}/lesson.md`]: lesson(text) });
const fence = (info, code) => `\`\`\`${info}\n${code}\n\`\`\``;
const plain = (html) => html.replace(/<[^>]+>/g, '').replaceAll('&gt;', '>');
const actionsIn = (html) =>
  [...html.matchAll(/data-action="(.*?)"/g)].map(([, json]) => JSON.parse(json.replaceAll('&quot;', '"')));

describe('a sound course', () => {
  test('gives an index, routes and steps', async () => {
    const { complaints, index, routes, step } = await compile();
    expect(complaints).toEqual([]);
    expect(routes).toEqual(['learn/todos/', 'learn/todos/a-list/', 'learn/todos/add-one/']);
    expect(index).toMatchObject({
      title: 'Café course',
      tracks: [{ title: 'To-dos', steps: [{ section: 'Basics' }, { section: 'Basics', exercise: true }] }],
    });
    expect(step('a-list')).toMatchObject({
      open: 'client/main.js',
      line: 2,
      clients: 1,
      panel: 'data',
      hints: ['<p><code>find</code> takes no arguments here.</p>\n'],
      goals: [{ name: 'A new task shows', live: false }],
      solution: { files: [{ path: 'client/main.js' }], deleted: [] },
    });
    expect(step('add-one')).toMatchObject({
      solution: null,
      peers: [{ name: 'clock', port: 4000, files: [{ path: 'server/main.js' }] }],
    });
  });

  test('starts a step from the solution before it, unless it says otherwise', async () => {
    const { step, complaints } = await compile({
      'todos/03-fresh/lesson.md': lesson('', 'from: nothing\n'),
      'todos/03-fresh/start/a.js': '',
      'todos/10-back/lesson.md': lesson('', 'from: a-list\ndelete: { start: [lib/tasks.js] }\n'),
    });
    const paths = (slug) => step(slug).start.map(({ path }) => path);
    expect(complaints).toEqual([]);
    expect(step('add-one').start).toContainEqual(step('a-list').solution.files[0]);
    expect(paths('fresh')).toEqual(['a.js']);
    expect(paths('back')).toEqual(['.meteor/packages', 'client/main.html', 'client/main.js']);
  });

  test('serves a check with the helpers that it imports, and no other answer', async () => {
    const { files, step, answers } = await compile();
    const checks = `course/${step('a-list').checksUrl}`;
    expect(files.get(join(dirname(checks), '../helpers.js'))).toContain('locator');
    expect(answers.get('todos/a-list')).toMatchObject([
      { folder: 'right/an-array', right: true },
      { folder: 'wrong/made-up', right: false, files: [{ path: 'client/main.js' }] },
    ]);
    expect([...files.values()].join()).not.toContain('.fetch()');
  });

  test('stores a picture once, however many steps hold it', async () => {
    const picture = new Uint8Array([137, 80, 78, 71, 0, 255]);
    const { files, step } = await compile({ [`${first}/start/public/a.png`]: picture });
    const { url } = step('add-one').start.find(({ path }) => path === 'public/a.png');
    expect([...files.keys()].filter((path) => path.endsWith('.png'))).toEqual([`course/${url}`]);
    expect([...files.get(`course/${url}`)]).toEqual([...picture]);
  });

  test('outdates drafts when the code changes, but not for new words or a new number', async () => {
    const hash = async (changes = {}) => (await compile(changes)).step('add-one').hash;
    const before = await hash();
    renameSync(join(dir, second), join(dir, 'todos/07-add-one'));
    expect(await hash({ [`${first}/lesson.md`]: lesson('Other words.') })).toBe(before);
    expect(await hash({ [`${first}/start/lib/tasks.js`]: '// Other code' })).not.toBe(before);
  });

  test.each([
    ['a byte-order mark and CRLF', (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`],
    ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['windows-1252', (text) => Buffer.from(text, 'latin1')],
  ])('is the same when saved with %s', async (_, save) => {
    const paths = ['course.yaml', 'todos/track.yaml', `${first}/lesson.md`, `${first}/checks.js`];
    const clean = await compile();
    const saved = paths.map((path) => [path, save(readFileSync(join(dir, path), 'utf8'))]);
    expect((await compile(Object.fromEntries(saved))).files).toEqual(clean.files);
  });
});

test('a guessed encoding gets a warning, which is no problem', async () => {
  expect((await compile()).warnings).toEqual([]);
  const cyrillic = Buffer.from('title: \xca\xf3\xf0\xf1', 'latin1');
  expect(await compile({ 'course.yaml': cyrillic })).toMatchObject({
    problems: [],
    warnings: [{ file: 'course.yaml', message: expect.stringContaining('save it as UTF-8') }],
  });
});

describe('the text', () => {
  test('marks what an excerpt adds and replaces, and opens the file there', async () => {
    const { html } = (await compile()).step('a-list');
    const marked = (tag) => plain(new RegExp(`<${tag} [^]*?</${tag}>`).exec(html)[0]);
    expect([marked('del'), marked('ins')]).toEqual(['tasks: () => [],\n', 'tasks: () => Tasks.find(),\n']);
    expect(actionsIn(html)).toEqual([
      { kind: 'file', path: 'client/main.html' },
      { kind: 'file', path: 'client/main.js', line: 2 },
    ]);
  });

  test('lets an excerpt leave lines out', async () => {
    const course = await withText(fence('js file=client/main.js', 'Template.body.helpers({\n…\n});'));
    expect(course.complaints).toEqual([]);
    expect(course.step('a-list').html).toContain('line gap');
  });

  test('turns links and blocks into actions and routes', async () => {
    const { step } = await compile();
    expect(actionsIn(step('add-one').html)).toEqual([
      { kind: 'inspector', command: { latency: 500 } },
      { kind: 'inspector', command: { panel: 'log', filter: { client: 'A', kind: 'added' } } },
      { kind: 'console', client: 'B', code: "Tasks.insertAsync({ text: 'Sweep' })" },
    ]);
    expect(step('a-list').html).toContain('href="../../../reference/#Mongo.Cursor"');
    expect(step('a-list').html).toContain('href="../../../learn/todos/add-one/"');
  });

  test('shows markup as text', async () => {
    const course = await withText(`<script>go()</script>\n\n${fence('', '<img src=x>')}`);
    expect(course.step('a-list').html).not.toMatch(/<script|<img/);
  });

  test.each([
    [fence('js file=client/main.js', 'Template.body.helpers({\ntasks: 1,'), 6, 'It has: tasks: () => Tasks'],
    [fence('js start=client/main.js', 'tasks: () => Tasks.find(),'), 5, 'not in client/main.js'],
    [fence('js file=client/mian.js', 'x'), 4, 'no text file client/mian.js'],
    [fence('js flie=client/main.js', 'x'), 4, 'means nothing here'],
    [fence('js console=B', 'x'), 4, 'no client "B"'],
    ['One line,\nthen [this](step:gone).', 5, 'There is no step "gone"'],
    ['[x](file:client/main.js#L90)', 4, 'no line 90'],
    ['[x](api:cursor)', 4, 'no "cursor". It has: Mongo.Cursor'],
    ['[x](panel:logs)', 4, 'no panel "logs"'],
    ['[x](panel:log?knid=added)', 4, '"knid" means nothing'],
    ['[x](latency:slow)', 4, 'whole number of milliseconds'],
    ['[x](../other.md)', 4, 'leads nowhere'],
    ['[x](javascript:go)', 4, 'leads nowhere'],
    ['![x](gone.png)', 4, 'no picture gone.png'],
    ['![](box.svg)', 4, 'Describe the picture'],
    ['# A second title', 4, 'only top heading'],
  ])('points at the mistake in %j', async (text, line, message) => {
    const { problems } = await withText(text);
    expect(problems).toEqual([
      { file: `${first}/lesson.md`, line, message: expect.stringContaining(message) },
    ]);
  });
});

describe('a mistake in the folder', () => {
  const [text, checks] = [`${first}/lesson.md`, `${first}/checks.js`];

  test.each([
    [text, lesson('', 'clinets: 2\n'), 3, '"clinets" is not a setting here'],
    [text, lesson('', 'clients: 5\n'), 3, 'from 1 to 4'],
    [text, lesson('', 'title: Twice\n'), 3, 'must be unique'],
    [text, '---\ntitle: One: two\n---\n', 2, 'needs quotes'],
    [text, 'No metadata.', 1, '"title" is missing'],
    [text, lesson('', 'from: gone\n'), 3, 'no step "gone"'],
    [text, lesson('', 'open: gone.js\n'), 3, 'starts with no gone.js'],
    [text, lesson('', 'delete:\n  start:\n    - gone.js\n'), 5, 'no gone.js to delete'],
    ['todos/track.yaml', 'title: To-dos\n', 1, '"summary" is missing'],
    [`${first}/soluton/a.js`, '', 1, 'Nothing reads this file'],
    [`${first}/wrong/a.js`, '', 1, 'Nothing reads this file'],
    ['todos/03-Big Step/lesson.md', lesson(''), 1, 'like 01-first-step'],
    ['todos/03-a-list/lesson.md', lesson(''), 1, 'the same name'],
    [checks, '\nexport default [{', 2, 'Unexpected token'],
    [checks, "export default [\n{ name: 'x', chekc() {} }];", 2, 'only these keys'],
    [checks, "export default [{ name: 'x', live: true, check() {} }];", 1, 'needs a solve'],
    [checks, "import 'fs';\nexport default [{ name: 'x', check() {} }];", 1, 'not the relative path'],
    [`${second}/checks.js`, "export default [{ name: 'x', check() {} }];", 1, 'need a solution/'],
    [`${first}/start/big.bin`, new Uint8Array(10 * 2 ** 20 + 1), 1, '10 MB at most'],
  ])('is found in %s (%#), and the next step still compiles', async (file, content, line, message) => {
    const { problems, step } = await compile({ [file]: content });
    expect(problems).toContainEqual({ file, line, message: expect.stringContaining(message) });
    expect(step('add-one').start).toHaveLength(4);
  });

  test('such as steps that start from each other, ends in a message', async () => {
    const { complaints } = await compile({ [text]: lesson('', 'from: add-one\n') });
    expect(complaints).toContainEqual(expect.stringContaining('in a circle'));
  });
});
