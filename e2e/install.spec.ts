import { execSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { packagePath } from '../runtime/cli/paths.ts';
import { startBolide } from './support/bolide.ts';
import { writeFolder } from './support/folders.ts';
import { clientOf } from './support/lesson-page.ts';
import { expect, test } from './support/test.ts';

/** Lays out the package's declared dependencies and no others, so that npm needs no registry. */
function copyDependencies(dir) {
  const installedIn = join(dirname(createRequire(import.meta.url).resolve('ws')), '../..');
  const { packages } = JSON.parse(readFileSync(packagePath('package-lock.json'), 'utf8'));
  for (const [path, { dev }] of Object.entries(packages))
    if (path && !dev && existsSync(join(installedIn, path)))
      cpSync(join(installedIn, path), join(dir, path), { recursive: true });
}

test('installed from its tarball, outside the checkout, it serves, runs an app and opens a workshop', async ({
  page,
}) => {
  test.slow();
  const cwd = writeFolder(mkdtempSync(join(tmpdir(), 'bolide install ')), {
    'package.json': '{ "private": true }',
    'app/main.html': '<body>{{> answer}}</body><template name="answer"><h1>{{text}}</h1></template>',
    'app/main.js': `if (Meteor.isServer) Meteor.methods({ greet: () => 'From the server' });
      else Template.answer.helpers({ text: () => Meteor.callAsync('greet') });`,
  });
  const npm = (args, options) =>
    execSync(`npm ${args} --offline --no-update-notifier`, { stdio: 'pipe', ...options });
  try {
    npm(`pack --ignore-scripts --pack-destination "${cwd}"`, { cwd: packagePath('') });
    copyDependencies(cwd);
    const { version } = JSON.parse(readFileSync(packagePath('package.json'), 'utf8'));
    npm(`install --no-audit --no-fund ./bolide-${version}.tgz`, { cwd });
    const bin = realpathSync(join(cwd, 'node_modules/.bin/bolide'));

    async function whileRunning(args, look) {
      const command = await startBolide([...args, '--port', '0', '--host', '127.0.0.1'], { cwd, bin });
      await look(command.url).finally(() => command.stop());
    }
    await whileRunning(['serve'], async (url) => {
      await page.goto(`${url}learn/lending-library/`);
      await expect(clientOf(page).getByRole('heading', { level: 1 })).toBeVisible();
    });
    await whileRunning(['run', 'app'], async (url) => {
      await page.goto(url);
      await expect(page.getByRole('heading')).toHaveText('From the server');
    });
    await whileRunning(['workshop'], async (url) => {
      await page.goto(url);
      await expect(page.getByRole('textbox', { name: /name/i })).toBeVisible();
    });
  } finally {
    rmSync(cwd, { recursive: true, force: true, maxRetries: 5 });
  }
});
