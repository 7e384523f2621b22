import { describe, expect, it } from 'vitest';
import { createBuilder } from './builder.ts';
import { BLAZE_PACKAGES } from './packages.ts';
import { build, findings } from './testing/build.ts';

const empty = (paths) =>
  Object.fromEntries(
    paths
      .trim()
      .split(/\s+/)
      .map((path) => [path, '']),
  );
const mainModule = (value) => ({ 'package.json': JSON.stringify({ meteor: { mainModule: value } }) });

describe('what loads', () => {
  it('follows Meteor’s order when files load eagerly', async () => {
    const order = `z.html client/main.html client/compatibility/old.js client/lib/deep/a.js lib/b.js
      client/views/a.js client/a.js client/b.ts both.js client/lib/main.js client/main.js main.js`;
    const never =
      'imports/a.js tests/a.js a.test.js a.app-spec.js .hidden/a.js packages/p/a.js public/a.js private/a.js a.d.ts';
    const { client, server } = await build(
      empty(`${never} server/a.js ${order.split(/\s+/).reverse().join(' ')}`),
    );
    expect(client.entries).toEqual(order.split(/\s+/));
    expect(server.entries).toEqual(['lib/b.js', 'server/a.js', 'both.js', 'main.js']);
  });

  it('is what a main module imports, and every eager style sheet', async () => {
    const built = await build({
      ...mainModule({ client: 'client/main', server: false }),
      ...empty('client/other.js server/main.js client/a.css imports/ui/b.css imports/ui/unused.css'),
      'client/main.js': `import '/imports/ui';`,
      'client/page.html': '<head><title>T</title></head><body>x</body>',
      'imports/ui/index.js': `import './b.css';`,
    });
    expect(built.client.entries).toEqual(['client/main.js']);
    expect(built.client.styles.map(({ path }) => path)).toEqual(['client/a.css', 'imports/ui/b.css']);
    expect(built.client.head).toContain('<title>T</title>');
    expect(built.server.modules).toEqual([]);
    expect(findings(built, 'warning')).toEqual([
      expect.stringMatching(/^client\/page.html:1: Nothing imports/),
    ]);
  });

  it('leaves out what .meteorignore names', async () => {
    const { server } = await build({
      '.meteorignore': '*.old.js\n/drafts/\n!keep.old.js',
      ...empty('a.js a.old.js keep.old.js drafts/b.js'),
    });
    expect(server.entries).toEqual(['a.js', 'keep.old.js']);
  });

  it('gives a client nothing of the server’s', async () => {
    const files = { 'imports/server/a.js': '"SECRET"', 'private/b.json': '"SECRET"' };
    const guarded = await build({
      ...files,
      'both.js': `if (Meteor.isServer) { import '/imports/server/a.js'; }`,
    });
    expect(JSON.stringify(guarded.client)).not.toContain('SECRET');
    expect(JSON.stringify(guarded.server.modules)).toContain('SECRET');
    for (const path of ['/imports/server/a', '../private/b.json', '../../x.js']) {
      expect((await build({ ...files, 'client/a.js': `import '${path}';` })).client).toBeNull();
    }
  });

  it.each([
    ['', 'METEOR@3.0', []],
    [`$('p')`, 'METEOR@3.0', ['jquery']],
    [
      `import Chart from 'chart.js/auto'; import _ from 'underscore';`,
      'METEOR@3.0',
      ['chart.js/auto', 'underscore'],
    ],
    [`_.each($('p'), f)`, '0.6.3.1', ['jquery', 'jquery-migrate', 'underscore']],
  ])('has only the libraries that %j uses on %s', async (code, release, libraries) => {
    expect((await build({ 'client/a.js': code, '.meteor/release': release })).client.libraries).toEqual(
      libraries,
    );
  });

  it('changes a side’s hash only with that side', async () => {
    const builder = createBuilder();
    const files = new Map(Object.entries(empty('client/a.js server/a.js')));
    const before = await builder.build(files);
    const after = await builder.build(new Map(files).set('client/a.js', '1'));
    expect(after.server.hash).toBe(before.server.hash);
    expect(after.client.hash).not.toBe(before.client.hash);
  });
});

describe('packages and releases', () => {
  it('takes a new Blaze app’s list, with versions and comments', async () => {
    const list = `# Comment\n\n${[...BLAZE_PACKAGES, 'rspack'].map((name) => `${name}@1.0.0!   # Why`).join('\n')}`;
    const built = await build({
      '.meteor/packages': list,
      'a.js': `import 'meteor/fetch'; import 'meteor/random';`,
    });
    expect(built.diagnostics).toEqual([]);
    expect(built.client.packages).not.toContain('insecure');
  });

  it.each([
    ['0.6.3.1', 'classic'],
    ['METEOR@2.16', 'classic'],
    ['METEOR@3.0-rc.1', 'modern'],
    ['none', 'modern'],
  ])('reads release %s as %s', async (release, dialect) => {
    expect((await build({ '.meteor/release': `${release}\n` })).server.dialect).toBe(dialect);
  });
});

describe('a fault', () => {
  it.each([
    [{ 'a.js': '\nlet = = 1' }, /^a.js:2: Unexpected token `=`/],
    [{ 'a.js': 'function f() {\n await g() }' }, /^a.js:2: `await` works only inside an async function/],
    [{ 'a.ts': '\n\nlet a: = 1' }, /^a.ts:3: /],
    [{ 'a.js': `import './b.json'`, 'b.json': '{\n"a" 1}' }, /^b.json:2: This is not valid JSON/],
    [
      { 'package.json': '{ "key": "x",\n\n"a": NaN\n}' },
      /^package.json:3: This is not valid JSON: Unexpected token 'N'$/,
    ],
    [{ 'a.js': `import './Lists'`, 'imports/lists.js': '' }, /Did you mean \/imports\/lists.js/],
    [{ 'a.js': `\nimport 'react'` }, /^a.js:2: .*jquery, underscore and chart.js/],
    [{ 'a.js': `import 'meteor/email'` }, /meteor add email/],
    [{ 'client/a.js': `import 'fs'` }, /it is a part of Node/],
    [
      { '.meteor/packages': 'mongo\niron:router' },
      /^.meteor\/packages:2: The package iron:router .* These are: accounts-base/,
    ],
    [mainModule({ client: 'client/none.js' }), /^package.json:1: .*there is no such file/],
    [{ 'a.js': '['.repeat(100_000) }, /^a.js:1: /],
  ])('is reported once, with its place: %#', async (files, message) => {
    expect(findings(await build(files))).toEqual([expect.stringMatching(message)]);
  });

  it('on one side leaves the other', async () => {
    const { client, server } = await build({ 'server/a.js': '(' });
    expect([Boolean(client), server]).toEqual([true, null]);
  });
});

describe('a file as people save it', () => {
  const files = {
    '.meteor/packages': 'meteor-base\nblaze-html-templates # é\necmascript\n',
    '.meteor/release': 'METEOR@2.16\n',
    'package.json': '{\n"meteor": { "mainModule": { "client": "café.js" } }\n}\n',
    'café.js': `import './a.html';\nimport './a.json';\nconsole.log(\`é\n\`);\n`,
    'a.html': '<body>\né</body>\n',
    'a.json': '"é"\n',
    'a.css': 'p::after {\ncontent: "é" }\n',
  };
  it.each([
    ['with a mark and CRLF', (text) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`)],
    ['as UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['as UTF-16 with no mark', (text) => Buffer.from(text, 'utf16le').swap16()],
    ['as windows-1252', (text) => Buffer.from(text, 'latin1')],
  ])('%s builds as the clean one does', async (_, save) => {
    const clean = await build(files);
    expect(clean.client.entries).toEqual(['café.js']);
    expect(
      await build(Object.fromEntries(Object.entries(files).map(([path, text]) => [path, save(text)]))),
    ).toEqual(clean);
  });
});
