import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { installedPackages } from './installed-packages.ts';
import { build, LOG, run } from './testing/build.ts';

const root = realpathSync(mkdtempSync(join(tmpdir(), 'bolide-installed-')));
afterAll(() => rmSync(root, { recursive: true }));

const disk = {
  'dual/package.json':
    '{ "exports": { ".": { "node": "./node.js", "import": "./esm.js", "require": "./cjs.js" }, "./x/*": "./lib/*.js" } }',
  'dual/node.js': '',
  'dual/esm.js': 'export default "esm";',
  'dual/cjs.js': 'module.exports = "cjs";',
  'dual/lib/one.js': 'export const one = 1;',
  'old/package.json': '{ "main": "main", "browser": { "./node.js": "./web.js", "fs": false } }',
  'old/main.js': 'exports.all = [require("./node"), require("fs"), require("dual"), require("path")];',
  'old/node.js': 'module.exports = "node";',
  'old/web.js': 'module.exports = "web";',
  'old/node_modules/dual/index.js': 'module.exports = "nested";',
  'meteor-node-stubs/map.json': '{ "path": "path-for-web" }',
  'meteor-node-stubs/node_modules/path-for-web/index.js': 'module.exports = "stub";',
  '../server/keys/index.js': '"SECRET"',
};
for (const [path, text] of Object.entries(disk)) {
  mkdirSync(dirname(join(root, 'node_modules', path)), { recursive: true });
  writeFileSync(join(root, 'node_modules', path), text);
}
symlinkSync('../server/keys', join(root, 'node_modules/keys'));
const installed = installedPackages(root);

it('gives a browser what exports, browser fields and Node’s stubs name', async () => {
  const code = `${LOG} import dual from 'dual'; import { one } from 'dual/x/one'; import { all } from 'old'; log(dual, one, all);`;
  expect(await run({ 'client/a.js': code }, { side: 'client', installed })).toEqual([
    'esm',
    1,
    ['web', {}, 'nested', 'stub'],
  ]);
  expect(installed.resolve('dual', 'client/a.js', 'require')).toBe('node_modules/dual/cjs.js');
});

it('leaves a server’s packages to Node', async () => {
  const { server } = await build({ 'server/a.js': `import 'dual';` }, installed);
  expect(server.modules.map(({ links }) => links)).toEqual([
    [['dual', join(root, 'node_modules/dual/node.js')]],
  ]);
});

it.each(['keys', '/node_modules/../server/keys', 'old/../../server/keys/index.js', 'dual/node.js'])(
  'keeps %s from a client',
  async (specifier) => {
    expect((await build({ 'client/a.js': `import '${specifier}';` }, installed)).client).toBeNull();
  },
);
