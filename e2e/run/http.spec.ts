/** `bolide run` as a browser meets it: what is served, what never is, and hot code push. */
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { runBolide } from '../support/bolide.ts';
import { expect, getRaw, test } from './support.ts';

test('nothing of the server’s, or from outside the app, is served', async ({ makeApp }) => {
  const app = makeApp({
    'server/keys.js': 'export default "SECRET";',
    'private/keys.txt': 'SECRET',
    'settings.json': '{ "key": "SECRET", "public": { "shown": "PUBLIC" } }',
    '../outside.txt': 'SECRET',
    '.env': 'SECRET',
    'public/.env': 'SECRET',
    'public/a b.txt': 'Hello\r\n',
    'client/main.js': 'if (Meteor.isServer) require("/server/keys.js");',
  });
  const links = {
    'public/out.txt': '../../outside.txt',
    'public/up': '../..',
    'public/code': '../server',
    'public/keys.txt': '../private/keys.txt',
    'public/settings.json': '../settings.json',
    'public/local': '../.meteor',
    'client/keys.js': '../server/keys.js',
  };
  for (const [path, target] of Object.entries(links)) symlinkSync(target, join(app.folder, path));
  const { url, output } = await app.run('--settings', join(app.folder, 'settings.json'));

  const paths = `/ /__bolide/app.js /server/keys.js /private/keys.txt /settings.json /.env /out.txt /up/outside.txt
    /code/keys.js /keys.txt /../server/keys.js /%2e%2e/%2e%2e/outside.txt /..%5cprivate%5ckeys.txt //private/keys.txt /%00 /%`;
  for (const path of paths.split(/\s+/)) expect(await getRaw(url, path), path).not.toContain('SECRET');
  expect(await getRaw(url, '/local/packages')).not.toContain('meteor-base');
  expect(await getRaw(url, '/__bolide/app.js')).toContain('PUBLIC');
  expect(await getRaw(url, '/a%20b.txt')).toBe('Hello\r\n');
  await expect.poll(output).toContain('public/code is left out: it links to what only the server may see');

  const part = await fetch(`${url}a b.txt`, { headers: { range: 'bytes=1-3' } });
  expect([part.status, await part.text()]).toEqual([206, 'ell']);
  expect((await fetch(`${url}missing.png`)).status).toBe(404);
  expect(await getRaw(url, '/lists/42')).toContain('<!DOCTYPE html>');
});

test('edits reach an open page, which keeps its Session', async ({ makeApp, page }) => {
  const app = makeApp({
    'client/main.html': '<head><title>Demo</title></head><body><h1>One {{name}}</h1></body>',
    'client/main.js':
      'Template.body.helpers({ name: () => Session.get("name") ?? Meteor.settings.public.name });',
    'client/main.css': 'h1 { color: rgb(1, 2, 3) }',
    'server/main.js': 'Meteor.methods({ version: () => 1 });',
    '../settings.json': '{ "public": { "name": "first" } }',
  });
  const { url } = await app.run('--settings', join(app.folder, '../settings.json'));
  await page.goto(url);
  const heading = page.getByRole('heading');
  await expect(page).toHaveTitle('Demo');
  await expect(heading).toHaveText('One first');
  app.write({ '../settings.json': '{ "public": { "name": "second" } }' });
  await expect(heading).toHaveText('One second');

  await page.evaluate('Session.set("name", "kept"); window.samePage = true');
  app.write({
    'client/main.css': 'h1 { color: rgb(4, 5, 6) }',
    'server/main.js': 'Meteor.methods({ version: () => 2 });',
  });
  await expect(heading).toHaveCSS('color', 'rgb(4, 5, 6)');
  await expect.poll(() => page.evaluate('Meteor.callAsync("version")')).toBe(2);
  app.write({ 'client/main.html': '<body>\n{{#if a}}</body>' });
  await expect(page.getByRole('alert')).toContainText('client/main.html:2:');
  expect(await page.evaluate('window.samePage')).toBe(true);

  app.write({ 'client/main.html': '<body><h1>Two {{name}}</h1></body>' });
  await expect(heading).toHaveText('Two kept');
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('an app that starts out broken comes up once it is mended', async ({ makeApp, page }) => {
  const app = makeApp({ 'client/main.js': 'import "left-pad";' });
  const { url } = await app.run('--host', 'localhost');
  expect(url).toMatch(/^http:\/\/localhost:\d+\/$/);
  await page.goto(url);
  await expect(page.getByRole('alert')).toContainText("Cannot find 'left-pad'");
  app.write({ 'client/main.js': 'document.title = "Mended";' });
  await expect(page).toHaveTitle('Mended');
});

test('the server has Node, its npm packages, assets and WebApp handlers', async ({ makeApp }) => {
  const { url } = await makeApp({
    'node_modules/shout/package.json': '{ "type": "module", "exports": { "import": "./main.js" } }',
    'node_modules/shout/main.js': 'export default (text) => text.toUpperCase();',
    'private/word.txt': 'quiet',
    'public/file.txt': 'A file',
    'server/main.js': `import { readFile } from 'node:fs/promises';
      import { WebApp } from 'meteor/webapp';
      import shout from 'shout';
      const word = shout(await readFile(Assets.absoluteFilePath('word.txt'), 'utf8'));
      const slot = new Meteor.EnvironmentVariable();
      const followed = await new Promise((done) => slot.withValue(1, () => process.nextTick(() => done(slot.get()))));
      WebApp.rawHandlers.use((req, res, next) => { res.setHeader('X-Raw', 'yes'); next(); });
      WebApp.handlers.post('/api/:id', WebApp.express.json(), (req, res) => res.json([req.params.id, req.body, word, followed]));
      WebApp.handlers.get('/file.txt', (req, res) => res.send('A handler'));
      WebApp.handlers.get('/fail', async () => { throw new Error('SECRET'); });`,
  }).run();
  const posted = await fetch(`${url}api/7`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: '{"a":1}',
  });
  expect(await posted.json()).toEqual(['7', { a: 1 }, 'QUIET', 1]);
  const file = await fetch(`${url}file.txt`);
  expect([file.headers.get('x-raw'), await file.text()]).toEqual(['yes', 'A file']);
  expect(await getRaw(url, '/fail')).toBe('Internal Server Error');
  expect(await getRaw(url, '/')).toContain('<!DOCTYPE html>');
});

test('bad arguments are named', async ({ makeApp }) => {
  const { folder } = makeApp({ 'bad.json': '{\n  "a": 1,\n}' });
  const fails = async (args, text) =>
    expect(await runBolide(['run', ...args])).toEqual({ code: 1, output: expect.stringContaining(text) });
  await fails([join(folder, 'none')], 'There is no folder');
  await fails([folder, '--settings', 'none.json'], 'There is no settings file none.json');
  await fails([folder, '--settings', join(folder, 'bad.json')], 'bad.json:3:1: This is not valid JSON');
});
