import fc from 'fast-check';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { exportZip, meteorApp } from './export.ts';
import { importProject } from './import.ts';
import { MAX_BYTES, ShareError } from './rules.ts';
import { listZip } from './unzip.ts';

const zipOf = (files) =>
  zipSync(
    Object.fromEntries(
      Object.entries(files).map(([path, content]) => [path, Uint8Array.from(Buffer.from(content))]),
    ),
  );
const open = async (zip) => importProject(await listZip(zip instanceof Blob ? zip : new Blob([zip])));
const project = new Map([
  ['.meteor/packages', 'meteor-base\nblaze-html-templates\njquery\n'],
  ['client/grüße.js', "import Chart from 'chart.js/auto';\n"],
  ['client/empty.css', ''],
  ['public/dot.png', Uint8Array.of(137, 80, 78, 71, 0, 13, 10, 255)],
]);

test('an export imports again with every file unchanged, and exports the same again', async () => {
  const { name, files, skipped } = await open(exportZip(project, 'Grüße App'));
  expect([name, skipped]).toEqual(['grusse-app', []]);
  for (const [path, content] of project) expect(files.get(path)).toEqual(content);
  expect(meteorApp(files, name)).toEqual(files);
});

test('an export has what Meteor needs, and the npm packages that the code imports', () => {
  const files = meteorApp(project, 'app');
  expect(files.get('.meteor/release')).toMatch(/^METEOR@3\./);
  expect(Object.keys(JSON.parse(files.get('package.json')).dependencies)).toEqual([
    '@babel/runtime',
    '@swc/helpers',
    'jquery',
    'meteor-node-stubs',
    'chart.js',
  ]);
});

test('an export lists its packages without pins, and with the jQuery that Blaze needs', () => {
  const listed = (text) => meteorApp(new Map([['.meteor/packages', text]]), 'app').get('.meteor/packages');
  expect(listed('mongo@2.0.0 # data\n')).toBe('mongo # data\n');
  expect(listed('blaze-html-templates')).toBe('blaze-html-templates\njquery\n');
});

test('an app is found inside its folder, among what tools leave there', async () => {
  const { name, files, skipped, unavailable, guessed } = await open(
    zipOf({
      'shop\\.meteor\\packages': '\ufeffmongo@2.0.0 # data\r\niron:router\r\n',
      'shop\\client\\main.js': Buffer.from('\ufeffalert("é");\r\n', 'utf16le'),
      'shop\\client\\old.html': Buffer.from('<body>café</body>', 'latin1'),
      'shop/node_modules/a/index.js': '',
      'shop/node_modules/b/index.js': '',
      'shop/.meteor/local/db/x': '',
      'shop/.git/HEAD': '',
      '__MACOSX/shop/._main.js': '',
      'shop/../../outside.js': '',
    }),
  );
  expect(name).toBe('shop');
  expect(Object.fromEntries(files)).toEqual({
    '.meteor/packages': 'mongo@2.0.0 # data\niron:router\n',
    'client/main.js': 'alert("é");\n',
    'client/old.html': '<body>café</body>',
  });
  expect(skipped.map(({ path }) => path)).toEqual([
    'node_modules',
    '.meteor/local',
    '.git',
    '__MACOSX',
    '../../outside.js',
  ]);
  expect([unavailable, guessed]).toEqual([['iron:router'], ['client/old.html']]);
});

test('a lone client folder is part of the app, not a wrapper', async () => {
  expect([...(await open(zipOf({ 'client/main.js': '' }))).files.keys()]).toEqual(['client/main.js']);
});

test('an app past the limit is refused before any file is read', async () => {
  const read = () => Promise.reject(new Error('It was read.'));
  await expect(importProject([{ path: 'a.js', size: MAX_BYTES + 1, read }])).rejects.toThrow(
    'more than 20 MB',
  );
});

test('an entry that is larger than it claims is refused', async () => {
  const zip = Buffer.from(zipOf({ 'a.js': 'x'.repeat(1e6) }));
  zip.writeUInt32LE(2000, zip.indexOf('PK\x01\x02', 0, 'latin1') + 24);
  await expect(open(zip)).rejects.toThrow('a.js does not unpack');
});

test.each([
  [Buffer.from('plain text'), 'not a zip'],
  [zipOf({ 'a.js': 'x' }).subarray(0, 40), 'cut off'],
  [zipOf({ '.git/HEAD': '' }), 'no file of an app'],
  [zipOf({ 'a/.meteor/release': '', 'b/.meteor/release': '' }), 'more than one Meteor app'],
])('a bad zip says why (%#)', async (zip, cause) => {
  await expect(open(zip)).rejects.toThrow(cause);
});

test('a zip with a changed byte gives the right content, or is refused in words', async () => {
  const text = 'console.log("one", "two", "one", "two");';
  const sound = zipOf({ 'a.js': text });
  const property = fc.asyncProperty(fc.nat(sound.length - 1), fc.nat(255), async (at, byte) => {
    const result = await open(sound.with(at, byte)).catch((error) => error);
    if (!(result instanceof ShareError))
      expect([...result.files.values()].map((file) => Buffer.from(file).toString())).toEqual([text]);
  });
  await fc.assert(property, { seed: 1, numRuns: 1000 });
});
