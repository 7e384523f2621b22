import { expectAccessible } from './support/accessibility.ts';
import { shareLink } from './support/share-link.ts';
import { expect, test } from './support/test.ts';

const files = {
  '.meteor/packages': '# A prototype\nmeteor-base\nmongo\nblaze-html-templates\nautopublish\ninsecure\n',
  'lib/lists.js': "lists = new Mongo.Collection('lists');",
  'server/main.js': String.raw`console.log('started \x1b[2J<b>now</b>');`,
  'client/main.html':
    '<body><button>Add</button><output></output><ul>{{#each rows}}<li>{{name}}</li>{{/each}}</ul></body>',
  'client/main.js': `
    Template.body.helpers({ rows: () => lists.find({}, { sort: { name: 1 } }) });
    Template.body.events({
      'click button': () =>
        lists.insertAsync({ name: 'Added' }).catch((error) => (document.querySelector('output').value = error.reason)),
    });`,
};

async function openTerminal(page) {
  await page.goto(shareLink({ files }));
  const client = page.frameLocator('iframe[title="Client A"]');
  await expect(client.getByRole('button', { name: 'Add' })).toBeVisible();
  await page.getByRole('tab', { name: 'Terminal' }).click();
  const terminal = page.getByRole('group', { name: 'Terminal' });
  const input = terminal.getByRole('textbox');
  const screen = terminal.locator('.xterm-rows');
  await expect(screen).toContainText('started ␛[2J<b>now</b>');
  const run = async (line) => {
    await input.focus();
    await page.keyboard.insertText(line);
    await page.keyboard.press('Enter');
  };
  return { client, terminal, input, screen, run };
}

test('the shells and meteor reset change what the clients see', async ({ page }) => {
  const { client, screen, run } = await openTerminal(page);
  await run('meteor mongo');
  await run("db.lists.insertOne({ name: 'Games' })");
  await expect(client.getByRole('listitem')).toHaveText(['Games']);
  await run("db.lists.aggregate([{ $count: 'total' }])");
  await expect(screen).toContainText('[ { total: 1 } ]');
  await run('exit');

  await run('meteor shell');
  await run("await lists.insertAsync({ name: 'Books' })");
  await expect(client.getByRole('listitem')).toHaveText(['Books', 'Games']);
  await page.keyboard.type('lists.findOneA');
  await page.keyboard.press('Tab');
  await expect(screen).toContainText('> lists.findOneAsync');
  await page.keyboard.press('Control+c');
  await page.keyboard.press('Control+d');

  await run('meteor reset');
  await expect(screen).toContainText('Project reset');
  await expect(client.getByRole('listitem')).toHaveCount(0);
});

test('meteor remove insecure restarts the app, which then refuses a client’s write', async ({ page }) => {
  const { client, screen, run } = await openTerminal(page);
  await client.getByRole('button', { name: 'Add' }).click();
  await expect(client.getByRole('listitem')).toHaveText(['Added']);
  await run('clear; meteor remove insecure');
  await expect(screen).toContainText(/insecure: removed dependency\s*started/);
  await expect(async () => {
    await client.getByRole('button', { name: 'Add' }).click();
    await expect(client.getByRole('status')).toHaveText('Access denied', { timeout: 2000 });
  }).toPass();
  await expect(client.getByRole('listitem')).toHaveText(['Added']);
});

test('the keyboard can always leave, and a screen reader can read it', async ({ page }) => {
  const { terminal, input, screen } = await openTerminal(page);
  await input.focus();
  await page.keyboard.type('meteor rem');
  await page.keyboard.press('Tab');
  await expect(screen).toContainText('$ meteor remove');
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await page.keyboard.press('Tab');
  await expect(terminal.getByRole('button', { name: 'Screen reader mode' })).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(terminal.getByRole('listitem').filter({ hasText: '$ meteor remove' })).toHaveCount(1);
  await input.focus();
  await page.keyboard.press('Shift+Tab');
  await expect(input).not.toBeFocused();
});
