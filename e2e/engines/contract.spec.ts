import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test as bareTest } from '@playwright/test';
import { NodeEngine } from '../../runtime/engines/node/engine.ts';
import { sourceLibraries } from '../../scripts/runtime/build.ts';
import { TERMINALS } from '../doubles/traps.ts';
import { engineContract, pageRig } from './contract.ts';
import { doubleFixtures } from './double.ts';
import { test } from './live.ts';
import { createRig } from './rig.ts';

test.describe('the worker engine', () => {
  engineContract(test.extend({ rig: async ({ page }, use) => use(await pageRig(page, 'worker')) }), 'worker');
});

test.describe('the node engine', () => {
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  async function rig({}, use) {
    const folder = await mkdtemp(join(tmpdir(), 'bolide-contract-'));
    const script = join(folder, 'server.cjs');
    const engine = new NodeEngine({
      libraries: await sourceLibraries(),
      rootUrl: 'http://localhost:3000/',
      folder,
      script,
    });
    await use(createRig(engine));
    await engine.dispose();
    await rm(folder, { recursive: true });
  }
  engineContract(bareTest.extend({ rig }), 'node');
});

for (const [name, traps] of Object.entries(TERMINALS)) {
  test.describe(`the webcontainer engine, on the double with a ${name} terminal`, () => {
    const onDouble = test.extend({
      ...doubleFixtures,
      rig: async ({ page }, use) => use(await pageRig(page, 'webcontainer')),
    });
    onDouble.use({ traps });
    engineContract(onDouble, 'webcontainer');
  });
}
