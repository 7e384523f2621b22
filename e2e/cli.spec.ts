import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runBolide, startBolide } from './support/bolide.ts';
import { writeFolder } from './support/folders.ts';
import { clientOf } from './support/lesson-page.ts';
import { expect, test } from './support/test.ts';

const folder = (files) => writeFolder(test.info().outputPath(), files);
const utf16 = (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le');

test('bad input gets one sentence that names the cause, and exit code 1', async ({ siteUrl }) => {
  const cwd = folder({ 'typo.json': '{ "engin": "worker" }', 'taken/notes.txt': 'mine' });
  for (const [args, cause] of [
    [['sreve'], 'There is no command "sreve"'],
    [['serve', '--prot', '1'], "Unknown option '--prot'"],
    [['serve', '--port', '70000'], '--port takes a number from 0 to 65535'],
    [['serve', '--port', new URL(siteUrl).port], 'is in use'],
    [['serve', '--config', 'typo.json'], 'typo.json: engin is not accepted'],
    [['share', 'missing\x1b[2J'], 'There is no folder missing\ufffd[2J'],
    [['build', '--out', 'taken'], 'holds files that Bolide did not write'],
  ]) {
    const { code, output } = await runBolide(args, { cwd });
    expect([code, output]).toEqual([1, expect.stringContaining(cause)]);
    expect(output).not.toMatch(/^\s+at /m);
  }
});

test('serve isolates every page, carries the settings as data, and has nothing outside the site', async ({
  request,
}) => {
  const cwd = folder({ 'bolide.config.json': utf16('{\n"webcontainerApiKey": "</script>$&"\n}') });
  const site = await startBolide(['serve', '--port', '0'], { cwd });
  try {
    expect(site.url).toMatch(/^http:\/\/127\.0\.0\.1:/);
    for (const path of ['', 'play', 'embed', 'learn/sales-portal/']) {
      const response = await request.get(site.url + path);
      expect(response.headers()).toMatchObject({
        'cross-origin-opener-policy': 'same-origin',
        'cross-origin-embedder-policy': 'credentialless',
      });
      expect(await response.text()).toContain('"webcontainerApiKey":"\\u003c/script>$&"');
    }
    const script = site.url + /assets\/[\w-]+\.js/.exec(await (await request.get(site.url)).text())[0];
    const plain = await (await request.get(script, { headers: { 'Accept-Encoding': 'identity' } })).text();
    for (const encoding of ['br', 'gzip']) {
      const response = await request.get(script, { headers: { 'Accept-Encoding': encoding } });
      expect([response.headers()['content-encoding'], await response.text()]).toEqual([encoding, plain]);
    }
    expect((await request.get(`${site.url}..%2f..%2fpackage.json`)).status()).toBe(404);
    expect((await request.get(`${site.url}%E0`)).status()).toBe(400);
  } finally {
    await site.stop();
  }
});

test('build writes the header files of static hosts, and leaves what it did not write', async () => {
  const cwd = folder({ 'out/.git/HEAD': 'mine' });
  await runBolide(['build', '--out', 'out'], { cwd });
  writeFolder(cwd, { 'out/CNAME': 'mine' });
  expect((await runBolide(['build', '--out', 'out'], { cwd })).code).toBe(0);
  for (const name of ['_headers', 'vercel.json', '.htaccess'])
    expect(readFileSync(join(cwd, 'out', name), 'utf8')).toContain('Cross-Origin-Embedder-Policy');
  expect(['CNAME', '.git/HEAD'].map((name) => readFileSync(join(cwd, 'out', name), 'utf8'))).toEqual([
    'mine',
    'mine',
  ]);
});

test('share prints a link that runs the folder, without its hidden files', async ({ page, siteUrl }) => {
  const cwd = folder({
    'app/client/main.html': utf16('<body>\n<h1>Café</h1>\n</body>'),
    'app/.env': 'KEY=1',
  });
  const { output } = await runBolide(['share', 'app', '--site', siteUrl, '--clients', '2'], { cwd });
  expect(output).toContain('Left out .env');
  await page.goto(/http\S+#v1=\S+/.exec(output)[0]);
  await expect(clientOf(page, 'B').getByRole('heading')).toHaveText('Café');
});

test('doc writes Markdown beside each file, and never over a page that someone wrote', async () => {
  const cwd = folder({ 'a.js': '/// One', 'b.js': '///!README\n/** Two */', 'README.md': 'Mine' });
  const read = (name) => readFileSync(join(cwd, name), 'utf8');
  expect((await runBolide(['doc', 'a.js', 'b.js'], { cwd })).output).toContain('README.md exists');
  expect([read('README.md'), existsSync(join(cwd, 'a.md'))]).toEqual(['Mine', false]);
  await runBolide(['doc', 'a.js', 'b.js', '--force'], { cwd });
  expect([read('a.md'), read('README.md')]).toEqual([
    expect.stringMatching(/\nOne\n$/),
    expect.stringMatching(/\nTwo\n$/),
  ]);
});
