/** Each suite is a Meteor app whose client prints the answers to its probes. */
import { cpSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { packagePath } from '../../runtime/cli/paths.ts';
import { startBolide } from '../support/bolide.ts';
import { filesOf, shareLink } from '../support/share-link.ts';
import { expect, test } from '../support/test.ts';

const suites = packagePath('e2e/conformance/suites');

async function answersAt(page, url) {
  const answers = [];
  page.on('console', (message) => {
    if (message.text().startsWith('@probe ')) answers.push(JSON.parse(message.text().slice(7)));
  });
  const done = page.waitForEvent('console', {
    predicate: (message) => message.text() === '@done',
    timeout: 0,
  });
  await Promise.all([done, page.goto(url)]);
  return Object.fromEntries(answers);
}

for (const name of readdirSync(suites)) {
  const { 'expected.json': answers, ...files } = filesOf(join(suites, name));
  const expected = JSON.parse(answers);

  test(`${name} gives Meteor's answers on the node engine`, async ({ page }, testInfo) => {
    const folder = testInfo.outputPath('app');
    cpSync(join(suites, name), folder, { recursive: true });
    const app = await startBolide(['run', folder, '--port', '0']);
    try {
      expect(await answersAt(page, app.url)).toEqual(expected);
    } finally {
      await app.stop();
    }
  });

  test(`${name} gives Meteor's answers on the worker engine`, async ({ page }) => {
    expect(await answersAt(page, shareLink({ files }))).toEqual(expected);
  });
}
